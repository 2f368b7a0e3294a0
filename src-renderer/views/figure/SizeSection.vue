<script setup lang="ts">
import { computed } from 'vue';
import { COLUMN_WIDTHS, RANGES } from '../../../src-solver/case/figure/settings';
import { MILLIMETRES } from '../../../src-solver/figure/export/options';
import AppButton from '../../components/AppButton.vue';
import FormSection from '../../components/FormSection.vue';
import NumberField from '../../components/NumberField.vue';
import SelectField from '../../components/SelectField.vue';
import ToggleGroup from '../../components/ToggleGroup.vue';
import { useFigureOptionsStore } from '../../stores/figure-options';

const choices = useFigureOptionsStore();
const style = computed(() => choices.options);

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
/** The limits were rounded for the field, so what it accepts may be just past them. */
const inMillimetres = (length: number): number =>
  Math.min(Math.max(length * perUnit.value, RANGES.length[0]), RANGES.length[1]);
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
      @press="choices.change({ width: $event }, `width ${$event}`)"
    />
    <div class="field-row">
      <NumberField
        v-bind="limits"
        :model-value="inUnits(style.width)"
        label="Width"
        @update:model-value="choices.change({ width: inMillimetres($event) })"
      />
      <NumberField
        v-bind="limits"
        :model-value="style.height && inUnits(style.height)"
        label="Height"
        placeholder="auto"
        optional
        @update:model-value="choices.change({ height: inMillimetres($event) })"
        @clear="choices.change({ height: undefined })"
      />
      <SelectField v-model="choices.unit" label="Unit" :options="UNITS" />
      <NumberField
        :model-value="style.dpi"
        label="dpi"
        :min="RANGES.dpi[0]"
        :max="RANGES.dpi[1]"
        @update:model-value="choices.change({ dpi: $event })"
      />
    </div>
  </FormSection>
</template>
