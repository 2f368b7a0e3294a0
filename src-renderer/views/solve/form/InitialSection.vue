<script setup lang="ts">
import { FolderOpen } from '@lucide/vue';
import { computed } from 'vue';
import { switchInitial } from '../../../../src-solver/case/switch';
import type { Variable } from '../../../../src-solver/systems/system';
import AppButton from '../../../components/AppButton.vue';
import type { Choice } from '../../../components/choice';
import FormSection from '../../../components/FormSection.vue';
import ToggleGroup from '../../../components/ToggleGroup.vue';
import { useCaseStore } from '../../../stores/case';
import CaseField from './CaseField.vue';
import { describeTable, loadInitialTable } from './initial-table';
import OtherNotes from './OtherNotes.vue';
import VariableRows from './VariableRows.vue';

type Kind = 'riemann' | 'formulas' | 'table';

defineProps<{ variables: readonly Variable[] }>();
const cases = useCaseStore();

const KINDS: Choice<Kind>[] = [
  { value: 'riemann', label: 'Two states' },
  { value: 'formulas', label: 'Formulas' },
  { value: 'table', label: 'Table', title: 'Load the initial data from a file' },
];
const SIDES = [
  { title: 'Left', path: 'initial.left' },
  { title: 'Right', path: 'initial.right' },
];
const FORMULAS = [{ title: 'Initial', path: 'initial.formulas' }];

const initial = computed(() => cases.document.initial);
const kind = computed(
  (): Kind => (['formulas', 'table'] as const).find((key) => key in initial.value) ?? 'riemann',
);

function choose(next: Kind): void {
  if (next === kind.value) return;
  if (next === 'table') void loadInitialTable();
  else cases.edit(switchInitial(cases.document, next));
}
</script>

<template>
  <FormSection title="Initial data">
    <template #actions>
      <ToggleGroup
        class="kinds"
        label="Kind of initial data"
        :options="KINDS"
        :pressed="[kind]"
        @press="choose"
      />
    </template>
    <div v-if="'table' in initial" class="table">
      <p class="hint">{{ describeTable(initial.table, variables) }}</p>
      <AppButton :icon="FolderOpen" @click="loadInitialTable">Replace…</AppButton>
    </div>
    <template v-else-if="kind === 'formulas'">
      <VariableRows :variables :columns="FORMULAS" kind="formula" />
      <p class="hint">
        Formulas of x{{ cases.document.system.bed === undefined ? '' : ' and bed' }}. Write pieces
        as <span class="example">x &lt; 0 ? 1 : 2</span>.
      </p>
    </template>
    <template v-else>
      <VariableRows :variables :columns="SIDES" />
      <CaseField path="initial.x0" label="Position of the jump" inline>
        <template #label>Position of the jump, <i>x</i><sub>0</sub></template>
      </CaseField>
    </template>
    <OtherNotes :under="['initial']" />
  </FormSection>
</template>

<style scoped>
.kinds {
  --space-2: 6px;

  flex: none;
}

.table {
  display: flex;
  gap: var(--space-2);
  align-items: start;
  justify-content: space-between;
}

.example {
  white-space: nowrap;
}
</style>
