<script setup lang="ts">
import { computed } from 'vue';
import { DEFAULTS } from '../../../../src-solver/case/defaults';
import { BOUNDARY_KINDS, type BoundaryKind } from '../../../../src-solver/systems/boundaries';
import FormSection from '../../../components/FormSection.vue';
import SelectField from '../../../components/SelectField.vue';
import ToggleGroup from '../../../components/ToggleGroup.vue';
import { useCaseStore } from '../../../stores/case';
import CaseField from './CaseField.vue';
import { wordChoices } from './choices';
import { type Spacing, withSpacing } from './edits';
import FacesField from './FacesField.vue';

const cases = useCaseStore();
const SPACINGS = wordChoices<Spacing>(['uniform', 'map', 'faces']);
const ENDS = wordChoices(BOUNDARY_KINDS);
const SIDES = wordChoices(['left', 'right']);

const grid = computed(() => cases.document.grid);
const spacing = computed((): Spacing => {
  if ('faces' in grid.value) return 'faces';
  return grid.value.map === undefined ? 'uniform' : 'map';
});
const ends = computed(() => {
  const { left = DEFAULTS.boundary, right = DEFAULTS.boundary } = cases.document.boundary ?? {};
  return { left, right };
});

function chooseSpacing(next: Spacing): void {
  if (next !== spacing.value) cases.edit(withSpacing(cases.document, next));
}

/** Ends are periodic together or not at all. */
function chooseEnd(side: 'left' | 'right', kind: BoundaryKind): void {
  const movesBoth = kind === 'periodic' || Object.values(ends.value).includes('periodic');
  const boundary = movesBoth ? { left: kind, right: kind } : { ...ends.value, [side]: kind };
  cases.edit({ ...cases.document, boundary });
}
</script>

<template>
  <FormSection title="Grid">
    <template #actions>
      <ToggleGroup
        label="Spacing"
        :options="SPACINGS"
        :pressed="[spacing]"
        @press="chooseSpacing"
      />
    </template>
    <FacesField v-if="'faces' in grid" :count="grid.faces.length" />
    <div v-else class="field-row">
      <CaseField path="grid.xmin" label="From x" />
      <CaseField path="grid.xmax" label="To x" />
      <CaseField path="grid.cells" label="Cells" />
    </div>
    <CaseField
      v-if="spacing === 'map'"
      path="grid.map"
      label="Map"
      kind="formula"
      hint="A formula of s that rises from 0 to 1 and places the faces."
    />
    <div class="field-row">
      <SelectField
        v-for="{ value: side, label } in SIDES"
        :key="side"
        :label="`${label} end`"
        :options="ENDS"
        :model-value="typeof ends[side] === 'string' ? ends[side] : 'outflow'"
        :error="cases.problemAt(`boundary.${side}`)"
        @update:model-value="chooseEnd(side, $event)"
      />
    </div>
  </FormSection>
</template>
