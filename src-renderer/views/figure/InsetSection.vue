<script setup lang="ts">
import { computed } from 'vue';
import { CORNERS, type Inset } from '../../../src-solver/case/figure/settings';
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

/** One in a panel that the plot no longer has is not drawn. */
const inset = computed(() => {
  const stored = choices.options.inset;
  return stored && stored.panel < props.plot.panels.length ? stored : undefined;
});

function show(isShown: boolean): void {
  const [{ x }] = scalesOf(props.plot);
  const [from, to] = FIRST_RANGE.map((unit) => Number(fromUnit(x, unit).toPrecision(4)));
  choices.change({ inset: isShown ? { panel: 0, from, to } : undefined }, `inset ${isShown}`);
}

function change(changes: Partial<Inset>): void {
  if (!inset.value) return;
  choices.change({ inset: { ...inset.value, ...changes } }, `inset ${Object.keys(changes)}`);
}
</script>

<template>
  <FormSection title="Inset">
    <div class="field-row">
      <CheckboxField
        :model-value="Boolean(inset)"
        label="Enlarge a part"
        @update:model-value="show"
      />
      <CheckboxField
        v-if="inset"
        :model-value="inset.lines ?? true"
        label="Lines to its box"
        @update:model-value="change({ lines: $event })"
      />
    </div>
    <template v-if="inset">
      <div class="field-row">
        <NumberField
          v-for="end in ['from', 'to'] as const"
          :key="end"
          :model-value="inset[end]"
          :label="`Inset ${end}`"
          @update:model-value="change({ [end]: $event })"
        />
      </div>
      <div class="field-row">
        <SelectField
          v-if="plot.panels.length > 1"
          :model-value="inset.panel"
          label="In panel"
          :options="panelChoices(plot)"
          @update:model-value="change({ panel: $event })"
        />
        <SelectField
          :model-value="inset.corner"
          label="Place"
          :options="PLACES"
          @update:model-value="change({ corner: $event })"
        />
      </div>
    </template>
  </FormSection>
</template>
