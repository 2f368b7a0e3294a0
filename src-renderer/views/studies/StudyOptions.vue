<script setup lang="ts">
import { computed } from 'vue';
import { plainText } from '../../../src-solver/base/label';
import { NORM_INDICES, parameterLabels, valueText } from '../../../src-solver/plots/study/look';
import { layoutOf, type StudyView } from '../../../src-solver/plots/study/view';
import { NORMS } from '../../../src-solver/study/measures';
import type { Plan } from '../../../src-solver/study/plan';
import FormSection from '../../components/FormSection.vue';
import NumberField from '../../components/NumberField.vue';
import QuantitySymbol from '../../components/QuantitySymbol.vue';
import SelectField from '../../components/SelectField.vue';
import ToggleGroup from '../../components/ToggleGroup.vue';

const props = defineProps<{ plan: Plan }>();
const view = defineModel<StudyView>({ required: true });

const variables = computed(() =>
  props.plan.variables.map(({ key, title }) => ({ value: key, label: key, title })),
);
const norms = NORMS.map((norm) => ({ value: norm, label: `L${NORM_INDICES[norm]}` }));
const heldAxes = computed(() =>
  layoutOf(props.plan, view.value.kind).held.map((axis) => ({
    axis,
    label: `Shown at ${plainText(parameterLabels(props.plan)[axis])}`,
    options: props.plan.axes[axis].values.map((at, value) => ({ value, label: valueText(at) })),
  })),
);

function change(part: Partial<StudyView>): void {
  view.value = { ...view.value, ...part };
}
</script>

<template>
  <FormSection title="Error shown">
    <ToggleGroup
      v-slot="{ index }"
      label="Variable"
      :options="variables"
      :pressed="[view.metric.variable]"
      @press="change({ metric: { ...view.metric, variable: $event } })"
    >
      <QuantitySymbol :quantity="plan.variables[index]" />
    </ToggleGroup>
    <ToggleGroup
      label="Norm"
      :options="norms"
      :pressed="[view.metric.norm]"
      @press="change({ metric: { ...view.metric, norm: $event } })"
    />
    <NumberField
      v-if="plan.schemeKeys.includes('omega')"
      :model-value="100 * view.cap.value"
      label="Cap on overshoot (% of the variable’s range)"
      :min="0"
      @update:model-value="change({ cap: { value: $event / 100, relative: true } })"
    />
    <SelectField
      v-for="{ axis, label, options } in heldAxes"
      :key="axis"
      :model-value="view.held[axis] ?? 0"
      :label
      :options
      @update:model-value="change({ held: Object.assign([], view.held, { [axis]: $event }) })"
    />
  </FormSection>
</template>
