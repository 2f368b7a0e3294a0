import { defineStore } from 'pinia';
import { computed, ref, shallowRef } from 'vue';
import {
  PAPER_SETTING,
  dissipationPlot,
  type FaceSetting,
} from '../../src-solver/plots/dissipation-plot';
import { PAPER_FLUXES, type FluxName } from '../../src-solver/schemes/fluxes';

export const MOST_PANELS = 6;

export const useDissipationStore = defineStore('dissipation', () => {
  const settings = shallowRef<readonly FaceSetting[]>([PAPER_SETTING]);
  /** The panel that the formulas and the picked face belong to. */
  const selected = ref(0);
  const fluxes = shallowRef<readonly FluxName[]>(PAPER_FLUXES);
  /** A d(ν) of one's own, as it is typed. */
  const custom = ref('');
  const panelPerFlux = ref(false);
  const shadeStable = ref(true);
  const shadeMonotone = ref(true);
  const current = computed(() => settings.value[selected.value]);

  function replace(index: number, setting: FaceSetting): void {
    selected.value = index;
    settings.value = settings.value.with(index, setting);
  }

  /** An end that passes the other takes it along, and a picked face no longer holds. */
  function moveEnd(index: number, end: 'left' | 'right', value: number): void {
    const { omega, left, right } = settings.value[index];
    replace(index, {
      omega,
      left: end === 'left' ? value : Math.min(left, value),
      right: end === 'right' ? value : Math.max(right, value),
    });
  }

  function addPanel(): void {
    settings.value = [...settings.value, current.value];
    selected.value = settings.value.length - 1;
  }

  function removePanel(index: number): void {
    selected.value = Math.min(selected.value, settings.value.length - 2);
    settings.value = settings.value.toSpliced(index, 1);
  }

  function showFlux(flux: FluxName, isShown: boolean): void {
    fluxes.value = PAPER_FLUXES.filter((name) =>
      name === flux ? isShown : fluxes.value.includes(name),
    );
  }

  const plot = computed(() =>
    dissipationPlot({
      settings: panelPerFlux.value ? [current.value] : settings.value,
      fluxes: fluxes.value,
      ...(custom.value.trim() && { custom: custom.value }),
      panelPerFlux: panelPerFlux.value,
      shadeStable: shadeStable.value,
      shadeMonotone: shadeMonotone.value,
    }),
  );

  return {
    settings,
    selected,
    current,
    fluxes,
    custom,
    panelPerFlux,
    shadeStable,
    shadeMonotone,
    plot,
    replace,
    moveEnd,
    addPanel,
    removePanel,
    showFlux,
  };
});
