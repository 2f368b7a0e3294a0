<script setup lang="ts">
import { ChevronRight } from '@lucide/vue';
import { isRecord } from '../../../../src-solver/case/document';
import { useCaseStore } from '../../../stores/case';
import { useUnfolded } from './use-unfolded';
import { valueAt } from './written';

const props = defineProps<{ title: string; paths: readonly string[] }>();
const cases = useCaseStore();

function isUsed(path: string): boolean {
  const value = valueAt(cases.document, path);
  return isRecord(value) ? Object.keys(value).length > 0 : value !== undefined;
}

const isUnfolded = useUnfolded(
  () => props.paths,
  () => props.paths.some(isUsed),
);
</script>

<template>
  <div class="folded-fields" role="group" :aria-label="title">
    <button
      type="button"
      class="hint"
      :class="{ used: paths.some(isUsed) }"
      :aria-expanded="isUnfolded"
      @click="isUnfolded = !isUnfolded"
    >
      <ChevronRight :size="13" aria-hidden="true" />{{ title }}
    </button>
    <div v-if="isUnfolded" class="fields"><slot /></div>
  </div>
</template>

<style scoped>
.folded-fields {
  margin-block: -3px;
}

button {
  display: flex;
  gap: 2px;
  align-items: center;
  min-height: 20px;
  margin-left: -3px;
  padding: 0 var(--space-1) 0 0;
  border: 0;
  border-radius: var(--radius);
  background: none;
  text-align: left;
  cursor: pointer;
}

button:hover,
button.used {
  color: var(--text);
}

[aria-expanded='true'] svg {
  rotate: 90deg;
}

.fields {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 6px;
  padding: 2px 0 var(--space-1);
}

/* Four lines, and the rest by scrolling: a preset's formula may fill a page. */
.fields :deep(textarea.control) {
  max-height: 72px;
}
</style>
