<script setup lang="ts">
import { RANGES } from '../../../src-solver/figure/export/options';
import { LEGEND_PLACES } from '../../../src-solver/figure/layout/page';
import CheckboxField from '../../components/CheckboxField.vue';
import FormSection from '../../components/FormSection.vue';
import NumberField from '../../components/NumberField.vue';
import SelectField from '../../components/SelectField.vue';
import { useFigureOptionsStore } from '../../stores/figure-options';
import { placeChoices } from './choices';

const choices = useFigureOptionsStore();
const { style } = choices;
const { fontSize, lineWidth } = RANGES;
</script>

<template>
  <FormSection title="Style">
    <div class="field-row">
      <NumberField
        v-model="style.fontSize"
        label="Font size (pt)"
        :min="fontSize[0]"
        :max="fontSize[1]"
      />
      <NumberField
        v-model="style.lineWidth"
        label="Line width (pt)"
        :min="lineWidth[0]"
        :max="lineWidth[1]"
      />
    </div>
    <div class="field-row">
      <SelectField v-model="style.legend" label="Legend" :options="placeChoices(LEGEND_PLACES)" />
      <NumberField
        v-model="choices.columns"
        label="Panels in a row"
        placeholder="auto"
        optional
        integer
        :min="1"
        @clear="choices.columns = undefined"
      />
    </div>
    <div class="field-row">
      <CheckboxField v-model="style.markers" label="Markers" />
      <CheckboxField v-model="style.greyscale" label="Greyscale" />
    </div>
    <div class="field-row">
      <CheckboxField v-model="style.gridLines" label="Grid lines" />
      <CheckboxField v-model="style.letters" label="Letters (a), (b)" />
    </div>
  </FormSection>
</template>
