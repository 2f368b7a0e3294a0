<script setup lang="ts">
import { Plus, X } from '@lucide/vue';
import { computed } from 'vue';
import { fluxStyle } from '../../../src-solver/plots/scheme-look';
import { FLUXES, PAPER_FLUXES } from '../../../src-solver/schemes/fluxes';
import AppButton from '../../components/AppButton.vue';
import CheckboxField from '../../components/CheckboxField.vue';
import FormSection from '../../components/FormSection.vue';
import SliderField from '../../components/SliderField.vue';
import StyleSwatch from '../../components/StyleSwatch.vue';
import TexFormula from '../../components/TexFormula.vue';
import ToggleGroup from '../../components/ToggleGroup.vue';
import { MOST_PANELS, useDissipationStore } from '../../stores/dissipation';
import FluxDesigner from './FluxDesigner.vue';

const store = useDissipationStore();
const LAYOUTS = [
  { value: false, label: 'Fluxes together' },
  { value: true, label: 'One panel per flux' },
];
const ENDS = [
  { end: 'left', letter: 'L' },
  { end: 'right', letter: 'R' },
] as const;

const shown = computed(() => (store.panelPerFlux ? [store.selected] : [...store.settings.keys()]));
const rounded = (value: number): number => Number(value.toFixed(3));
</script>

<template>
  <FormSection title="Layout">
    <ToggleGroup
      label="Layout"
      :options="LAYOUTS"
      :pressed="[store.panelPerFlux]"
      @press="store.panelPerFlux = $event"
    />
    <AppButton
      v-if="!store.panelPerFlux"
      :icon="Plus"
      :disabled="store.settings.length === MOST_PANELS"
      @click="store.addPanel"
    >
      Add a panel to compare
    </AppButton>
  </FormSection>

  <FormSection
    v-for="index in shown"
    :key="index"
    :title="shown.length > 1 ? `Panel ${index + 1}` : 'Face'"
  >
    <template v-if="shown.length > 1" #actions>
      <AppButton
        variant="quiet"
        :icon="X"
        :label="`Remove panel ${index + 1}`"
        @click="store.removePanel(index)"
      />
    </template>
    <SliderField
      :model-value="store.settings[index].omega"
      label="ω"
      :min="0"
      :max="1"
      :step="0.005"
      @update:model-value="store.replace(index, { ...store.settings[index], omega: $event })"
    >
      <template #label><TexFormula class="symbol" tex="\omega" /></template>
    </SliderField>
    <SliderField
      v-for="{ end, letter } in ENDS"
      :key="end"
      :model-value="rounded(store.settings[index][end])"
      :label="`ν${letter}`"
      :min="-1"
      :max="1"
      :step="0.01"
      @update:model-value="store.moveEnd(index, end, $event)"
    >
      <template #label><TexFormula class="symbol" :tex="`\\nu_\\mathrm{${letter}}`" /></template>
    </SliderField>
    <p v-if="shown.length === 1" class="hint">
      The Courant numbers <TexFormula tex="\nu = \lambda\,\Delta t/\Delta x" /> of a face's waves
      lie between these two.
    </p>
  </FormSection>

  <FluxDesigner />

  <FormSection title="Fluxes">
    <div class="fluxes">
      <div v-for="flux in PAPER_FLUXES" :key="flux" class="flux">
        <CheckboxField
          :model-value="store.fluxes.includes(flux)"
          :label="FLUXES[flux].title"
          :disabled="store.fluxes.length === 1 && store.fluxes[0] === flux"
          @update:model-value="store.showFlux(flux, $event)"
        />
        <StyleSwatch :look="fluxStyle(flux)" />
      </div>
    </div>
  </FormSection>

  <FormSection title="Shading">
    <CheckboxField v-model="store.shadeStable" label="Where forward Euler is stable" />
    <CheckboxField v-model="store.shadeMonotone" label="Where the scheme is monotone" />
  </FormSection>
</template>

<style scoped>
.symbol {
  display: inline-block;
  width: 18px;
  color: var(--text);
  font-size: var(--font-size);
}

.fluxes {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: var(--space-2) calc(2 * var(--space-3));
}

.flux {
  display: flex;
  gap: var(--space-2);
  align-items: center;
}
</style>
