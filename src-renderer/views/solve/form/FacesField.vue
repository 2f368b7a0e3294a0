<script setup lang="ts">
import { computed } from 'vue';
import { formatCount } from '../../../../src-solver/base/wording';
import FieldFrame from '../../../components/FieldFrame.vue';
import { useCaseStore } from '../../../stores/case';
import { MOST_TYPED_FACES } from './edits';
import { useDraft } from './use-draft';
import { toWrittenList } from './written';

const PATH = 'grid.faces';

defineProps<{ count: number }>();
const cases = useCaseStore();

const text = useDraft(
  () => PATH,
  toWrittenList,
  (faces) => (Array.isArray(faces) ? faces.join(' ') : ''),
);
const error = computed(() => {
  const problem = cases.problems.find(({ field }) => field?.startsWith(PATH));
  const index = problem?.field?.slice(PATH.length + 1);
  return index ? `Face ${Number(index) + 1}: ${problem?.message}` : problem?.message;
});
</script>

<template>
  <p v-if="count > 10 * MOST_TYPED_FACES" class="hint">
    {{ formatCount(count) }} faces. Edit a list this long in the case file. {{ error }}
  </p>
  <FieldFrame v-else v-slot="{ control }" label="Faces" :error :hint="`${count} rising positions`">
    <textarea v-bind="control" v-model="text" class="control" spellcheck="false" />
  </FieldFrame>
</template>

<style scoped>
textarea {
  height: 96px;
  padding: var(--space-1) var(--space-2);
  font: var(--font-small) var(--font-mono);
  resize: vertical;
}
</style>
