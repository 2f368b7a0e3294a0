<script setup lang="ts">
import type { Variable } from '../../../../src-solver/systems/system';
import QuantitySymbol from '../../../components/QuantitySymbol.vue';
import CaseField from './CaseField.vue';
import FieldRow from './FieldRow.vue';

defineProps<{
  variables: readonly Variable[];
  /** Each is a section of the case with a value for every variable. */
  columns: readonly { title: string; path: string }[];
  kind?: 'formula';
  /** What an empty field means, where that is the same for all variables. */
  fallback?: string;
}>();
</script>

<template>
  <div class="rows">
    <template v-if="columns.length > 1">
      <span />
      <div class="field-row hint" aria-hidden="true">
        <span v-for="{ title } in columns" :key="title">{{ title }}</span>
      </div>
    </template>
    <template v-for="variable in variables" :key="variable.key">
      <QuantitySymbol class="symbol" :quantity="variable" />
      <FieldRow :columns="columns.map(() => 1)">
        <CaseField
          v-for="{ title, path } in columns"
          :key="path"
          :path="`${path}.${variable.key}`"
          :label="`${title} ${variable.key}`"
          hide-label
          :kind
          :fallback="fallback ?? (variable.sign ? undefined : 0)"
        />
      </FieldRow>
    </template>
  </div>
</template>

<style scoped>
.rows {
  --control-height: 24px;

  display: grid;
  grid-template-columns: minmax(18px, auto) minmax(0, 1fr);
  gap: 3px var(--space-2);
}

.symbol {
  max-width: 96px;
  line-height: var(--control-height);
  overflow-wrap: anywhere;
}
</style>
