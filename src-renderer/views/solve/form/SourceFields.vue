<script setup lang="ts">
import { computed } from 'vue';
import { sourceNames } from '../../../../src-solver/schemes/source-formulas';
import type { System } from '../../../../src-solver/systems/system';
import CaseField from './CaseField.vue';
import FoldedFields from './FoldedFields.vue';

const props = defineProps<{ system: System }>();
const names = computed(() => sourceNames(props.system).join(', '));
</script>

<template>
  <FoldedFields title="Source terms" :paths="['source']">
    <div class="totals">
      <CaseField
        v-for="total in system.totals"
        :key="total"
        :path="`source.${total}`"
        :label="`Source of ${total}`"
        inline
        kind="formula"
        fallback="none"
      >
        <template #label>{{ total.replaceAll('_', ' ') }}</template>
      </CaseField>
    </div>
    <p class="hint">What is added to each total in unit time, as a formula of {{ names }}.</p>
  </FoldedFields>
</template>

<style scoped>
.totals {
  --control-height: 24px;

  display: grid;
  grid-template-columns: fit-content(96px) minmax(0, 1fr);
  gap: 3px var(--space-2);
  overflow-wrap: anywhere;
}

.totals > .field {
  grid-column: 1 / -1;
  grid-template-columns: subgrid;
  align-items: baseline;
}
</style>
