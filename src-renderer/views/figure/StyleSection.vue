<script setup lang="ts">
import { LEGEND_PLACES, RANGES } from '../../../src-solver/case/figure/settings';
import CheckboxField from '../../components/CheckboxField.vue';
import FormSection from '../../components/FormSection.vue';
import NumberField from '../../components/NumberField.vue';
import SelectField from '../../components/SelectField.vue';
import { useFigureOptionsStore } from '../../stores/figure-options';
import { placeChoices } from './choices';

const choices = useFigureOptionsStore();
const FONTS = [
  { value: 'sans', label: 'Sans' },
  { value: 'serif', label: 'Serif' },
] as const;
const SIZES = [
  { key: 'fontSize', label: 'Font size (pt)' },
  { key: 'lineWidth', label: 'Line width (pt)' },
] as const;
const SWITCHES = [
  { key: 'markers', label: 'Markers' },
  { key: 'cellMarkers', label: 'One marker a cell' },
  { key: 'gridLines', label: 'Grid lines' },
  { key: 'minorTicks', label: 'Minor ticks' },
  { key: 'greyscale', label: 'Greyscale' },
  { key: 'letters', label: 'Letters (a), (b)' },
] as const;
</script>

<template>
  <FormSection title="Style">
    <div class="field-row">
      <SelectField
        :model-value="choices.options.font"
        label="Font"
        :options="FONTS"
        @update:model-value="choices.change({ font: $event })"
      />
      <NumberField
        v-for="{ key, label } in SIZES"
        :key
        :model-value="choices.options[key]"
        :label
        :min="RANGES[key][0]"
        :max="RANGES[key][1]"
        @update:model-value="choices.change({ [key]: $event })"
      />
    </div>
    <div class="field-row">
      <SelectField
        :model-value="choices.options.legend"
        label="Legend"
        :options="placeChoices(LEGEND_PLACES)"
        @update:model-value="choices.change({ legend: $event })"
      />
      <NumberField
        :model-value="choices.options.columns"
        label="Panels in a row"
        placeholder="auto"
        optional
        integer
        :min="1"
        :max="RANGES.columns[1]"
        @update:model-value="choices.change({ columns: $event })"
        @clear="choices.change({ columns: undefined })"
      />
    </div>
    <div class="switches">
      <CheckboxField
        v-for="{ key, label } in SWITCHES"
        :key
        :model-value="choices.options[key]"
        :label
        @update:model-value="choices.change({ [key]: $event })"
      />
    </div>
  </FormSection>
</template>

<style scoped>
.switches {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: var(--space-2);
}
</style>
