<script setup lang="ts">
import { computed } from 'vue';
import { COLUMN_WIDTHS, MILLIMETRES, RANGES } from '../../../src-solver/figure/export/options';
import AppButton from '../../components/AppButton.vue';
import FormSection from '../../components/FormSection.vue';
import NumberField from '../../components/NumberField.vue';
import SelectField from '../../components/SelectField.vue';
import ToggleGroup from '../../components/ToggleGroup.vue';
import { useFigureOptionsStore } from '../../stores/figure-options';

const choices = useFigureOptionsStore();
const { style } = choices;

const PRESETS = [
  { value: COLUMN_WIDTHS.one, label: 'One column' },
  { value: COLUMN_WIDTHS.two, label: 'Two columns' },
];
const UNITS = [
  { value: 'mm', label: 'mm' },
  { value: 'in', label: 'inches' },
] as const;

const perUnit = computed(() => MILLIMETRES[choices.unit]);
const inUnits = (millimetres: number): number =>
  Number((millimetres / perUnit.value).toPrecision(5));
const limits = computed(() => ({ min: inUnits(RANGES.length[0]), max: inUnits(RANGES.length[1]) }));
</script>

<template>
  <FormSection title="Size">
    <template #actions>
      <AppButton variant="quiet" @click="choices.reset">Reset all</AppButton>
    </template>
    <ToggleGroup
      label="Width of the journal's columns"
      :options="PRESETS"
      :pressed="[style.width]"
      @press="style.width = $event"
    />
    <div class="field-row">
      <NumberField
        v-bind="limits"
        :model-value="inUnits(style.width)"
        label="Width"
        @update:model-value="style.width = $event * perUnit"
      />
      <NumberField
        v-bind="limits"
        :model-value="style.height && inUnits(style.height)"
        label="Height"
        placeholder="auto"
        optional
        @update:model-value="style.height = $event * perUnit"
        @clear="style.height = undefined"
      />
      <SelectField v-model="choices.unit" label="Unit" :options="UNITS" />
      <NumberField v-model="style.dpi" label="dpi" :min="RANGES.dpi[0]" :max="RANGES.dpi[1]" />
    </div>
  </FormSection>
</template>
