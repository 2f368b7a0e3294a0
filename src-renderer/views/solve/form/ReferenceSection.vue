<script setup lang="ts">
import { Plus, X } from '@lucide/vue';
import { computed } from 'vue';
import type { Variable } from '../../../../src-solver/systems/system';
import AppButton from '../../../components/AppButton.vue';
import FormSection from '../../../components/FormSection.vue';
import SelectField from '../../../components/SelectField.vue';
import { useFilesStore } from '../../../stores/files';
import { useOverlaysStore } from '../../../stores/overlays';
import { useResultsStore } from '../../../stores/results';
import FoldedFields from './FoldedFields.vue';
import OtherNotes from './OtherNotes.vue';
import VariableRows from './VariableRows.vue';

defineProps<{ variables: readonly Variable[] }>();
const files = useFilesStore();
const overlays = useOverlaysStore();
const results = useResultsStore();

const EXACT = [{ title: 'Exact', path: 'exact' }];
const references = computed(() => ['exact' as const, 'fine' as const, ...overlays.all]);
const choices = computed(() =>
  ['Exact solution', 'Fine grid', ...overlays.all.map(({ name }) => name)].map((label, value) => ({
    label,
    value,
  })),
);
</script>

<template>
  <FormSection title="Reference">
    <SelectField
      label="Errors are measured against"
      :options="choices"
      :model-value="references.indexOf(overlays.reference)"
      :hint="results.result?.reference.note"
      @update:model-value="overlays.reference = references[$event]"
    />
    <FoldedFields title="Exact solution as formulas of x and t" :paths="['exact']">
      <VariableRows :variables :columns="EXACT" kind="formula" fallback="none" />
    </FoldedFields>
    <OtherNotes :under="['exact']" />
  </FormSection>
  <FormSection title="Overlays">
    <template #actions>
      <AppButton :icon="Plus" @click="files.choose('table')">Add table…</AppButton>
    </template>
    <p v-if="overlays.all.length === 0" class="hint">
      Compare with a CSV, TSV or Athena++ table. You can also drop it on the window.
    </p>
    <div v-for="overlay in overlays.all" :key="overlay.name" class="overlay">
      <div>
        {{ overlay.name }}
        <p class="hint">
          {{ overlay.profile.x.length }} points of
          {{ Object.keys(overlay.profile.values).join(', ') }}
        </p>
      </div>
      <AppButton
        variant="quiet"
        :icon="X"
        :label="`Remove ${overlay.name}`"
        @click="overlays.remove(overlay)"
      />
    </div>
  </FormSection>
</template>

<style scoped>
.overlay {
  display: flex;
  justify-content: space-between;
  overflow-wrap: anywhere;
}
</style>
