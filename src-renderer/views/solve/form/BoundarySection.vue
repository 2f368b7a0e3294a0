<script setup lang="ts">
import { computed } from 'vue';
import {
  BOUNDARY_KINDS,
  type BoundaryKind,
  type Side,
  SIDES,
} from '../../../../src-solver/systems/boundaries';
import type { Variable } from '../../../../src-solver/systems/system';
import FormSection from '../../../components/FormSection.vue';
import { useCaseStore } from '../../../stores/case';
import CaseSelect from './CaseSelect.vue';
import { wordChoices } from './choices';
import { boundaryOf, withBoundary } from './edits';
import FieldRow from './FieldRow.vue';
import OtherNotes from './OtherNotes.vue';
import VariableRows from './VariableRows.vue';

type Kind = BoundaryKind | 'formulas';

defineProps<{ variables: readonly Variable[] }>();
const cases = useCaseStore();
const KINDS = wordChoices<Kind>([...BOUNDARY_KINDS, 'formulas']).map((choice) =>
  choice.value === 'dirichlet' ? { ...choice, label: 'Dirichlet (fixed)' } : choice,
);

const sides = computed(() =>
  wordChoices(SIDES).map(({ value: side, label }) => {
    const condition = boundaryOf(cases.document, side);
    const kind: Kind = typeof condition === 'string' ? condition : 'formulas';
    return { side, label, kind, path: `boundary.${side}` };
  }),
);
const driven = computed(() => sides.value.filter(({ kind }) => kind === 'formulas'));

function choose(side: Side, kind: Kind): void {
  cases.edit(withBoundary(cases.document, side, kind === 'formulas' ? {} : kind));
}
</script>

<template>
  <FormSection title="Boundary conditions">
    <FieldRow :columns="[1, 1]">
      <CaseSelect
        v-for="{ side, label, kind, path } in sides"
        :key="side"
        :path
        :label="`${label} boundary condition`"
        :options="KINDS"
        :model-value="kind"
        @update:model-value="choose(side, $event)"
      >
        <template #label>{{ label }}</template>
      </CaseSelect>
    </FieldRow>
    <div v-for="{ side, label, path } in driven" :key="side" class="formulas">
      <p class="hint">At the {{ side }} boundary</p>
      <VariableRows
        :variables
        :columns="[{ title: `${label} boundary`, path }]"
        kind="formula"
        fallback="as inside"
      />
    </div>
    <p v-if="driven.length > 0" class="hint">
      Formulas of t and the variables. An empty one follows the flow inside.
    </p>
    <OtherNotes :under="['boundary']" />
  </FormSection>
</template>

<style scoped>
.formulas {
  display: grid;
  gap: 2px;
}
</style>
