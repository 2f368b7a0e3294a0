import { computed, shallowRef, watch, type ComputedRef } from 'vue';
import { plainText } from '../../../src-solver/base/label';
import { gridExtent } from '../../../src-solver/case/grid';
import { panelKeys } from '../../../src-solver/figure/layout/keys';
import type { Frame } from '../../../src-solver/figure/layout/layout';
import { fromUnit, sharesX, toUnit, xScale } from '../../../src-solver/figure/layout/scale';
import type { Axis, Panel, Plot } from '../../../src-solver/plots/plot';

/** Fractions of what an axis shows now. They may lie outside [0, 1]. */
export type Range = readonly [from: number, to: number];

export interface Zoom {
  /** The plot with the limits of the zoom. */
  plot: ComputedRef<Plot>;
  isZoomed: ComputedRef<boolean>;
  show(panel: number, frame: Frame, ranges: { x?: Range; y?: Range }): void;
  reset(): void;
  /** The limits by the keys of a figure's axes, rounded to what a pixel tells apart. */
  byKey(): Record<string, Pick<Axis, 'min' | 'max'>>;
}

/** To a thousandth of the range or better. */
function rounded(value: number, range: number): number {
  const digits = Math.ceil(Math.log10(Math.abs(value) / range)) + 4;
  return Number(value.toPrecision(Math.min(Math.max(digits, 1), 17)));
}

/** Limits are kept by axis label, so they hold while the data change and across panels. */
export function useZoom(whole: () => Plot): Zoom {
  const limits = shallowRef(new Map<string, Pick<Axis, 'min' | 'max'>>());
  const keyOf = (panel: Panel, axis: 'x' | 'y'): string =>
    `${axis} ${panel[axis].scale} ${plainText(panel[axis].label)}`;
  const reset = (): void => void (limits.value.size > 0 && (limits.value = new Map()));
  watch(() => JSON.stringify([whole().name, whole().case?.system.type, domainOf(whole())]), reset);

  function show(index: number, { scales }: Frame, { x, y }: { x?: Range; y?: Range }): void {
    const { panels } = whole();
    const next = new Map(limits.value);
    const set = (axis: 'x' | 'y', [min, max]: readonly number[]): void => {
      if (min < max) next.set(keyOf(panels[index], axis), { min, max });
    };
    if (y)
      set(
        'y',
        y.map((unit) => fromUnit(scales.y, unit)),
      );
    if (x) {
      // The window slides back into the whole range, and ends the zoom when it outgrows it.
      const all = xScale(panels.filter((panel) => sharesX(panel, panels[index])));
      const [from, to] = x.map((unit) => toUnit(all)(fromUnit(scales.x, unit)));
      const shift = Math.max(-from, 0) + Math.min(1 - to, 0);
      if (to - from < 1)
        set(
          'x',
          [from, to].map((unit) => fromUnit(all, unit + shift)),
        );
      else next.delete(keyOf(panels[index], 'x'));
    }
    limits.value = next;
  }

  const plot = computed(() => ({
    ...whole(),
    panels: whole().panels.map((panel) => ({
      ...panel,
      x: { ...panel.x, ...limits.value.get(keyOf(panel, 'x')) },
      y: { ...panel.y, ...limits.value.get(keyOf(panel, 'y')) },
    })),
  }));
  const isZoomed = computed(() =>
    whole().panels.some(
      (panel) => limits.value.has(keyOf(panel, 'x')) || limits.value.has(keyOf(panel, 'y')),
    ),
  );

  function byKey(): ReturnType<Zoom['byKey']> {
    const keys = panelKeys(whole());
    const entries = whole().panels.flatMap((panel, i) =>
      (['x', 'y'] as const).flatMap((axis) => {
        const { min, max } = limits.value.get(keyOf(panel, axis)) ?? {};
        if (min === undefined || max === undefined) return [];
        const isLog = panel[axis].scale === 'log';
        const round = (limit: number): number =>
          rounded(limit, Math.min(max - min, isLog ? limit : Infinity));
        return [[keys[i][axis], { min: round(min), max: round(max) }]];
      }),
    );
    return Object.fromEntries(entries);
  }

  return { plot, isZoomed, show, reset, byKey };
}

const domainOf = (plot: Plot): unknown => plot.case && gridExtent(plot.case.grid);
