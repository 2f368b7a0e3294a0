<script setup lang="ts">
import { watchEffect } from 'vue';
import { CORNERS } from '../../../src-solver/figure/layout/page';
import { fromUnit, scalesOf } from '../../../src-solver/figure/layout/scale';
import type { Plot } from '../../../src-solver/plots/plot';
import CheckboxField from '../../components/CheckboxField.vue';
import FormSection from '../../components/FormSection.vue';
import NumberField from '../../components/NumberField.vue';
import SelectField from '../../components/SelectField.vue';
import { useFigureOptionsStore } from '../../stores/figure-options';
import { panelChoices, placeChoices } from './choices';

const props = defineProps<{ plot: Plot }>();
const choices = useFigureOptionsStore();
const PLACES = [{ value: undefined, label: 'Emptiest corner' }, ...placeChoices(CORNERS)];
/** The fractions of the axis that a new inset shows. */
const FIRST_RANGE = [0.55, 0.7];

function show(isShown: boolean): void {
  const [{ x }] = scalesOf(props.plot);
  const [from, to] = FIRST_RANGE.map((unit) => Number(fromUnit(x, unit).toPrecision(4)));
  choices.inset = isShown ? { panel: 0, from, to } : undefined;
}

watchEffect(() => {
  if (choices.inset && choices.inset.panel >= props.plot.panels.length) choices.inset.panel = 0;
});
</script>

<template>
  <FormSection title="Inset">
    <CheckboxField
      :model-value="Boolean(choices.inset)"
      label="Enlarge a part"
      @update:model-value="show"
    />
    <template v-if="choices.inset">
      <div class="field-row">
        <NumberField v-model="choices.inset.from" label="Inset from" />
        <NumberField v-model="choices.inset.to" label="Inset to" />
      </div>
      <div class="field-row">
        <SelectField
          v-if="plot.panels.length > 1"
          v-model="choices.inset.panel"
          label="In panel"
          :options="panelChoices(plot)"
        />
        <SelectField v-model="choices.inset.corner" label="Place" :options="PLACES" />
      </div>
    </template>
  </FormSection>
</template>
