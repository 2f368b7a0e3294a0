<script setup lang="ts">
import { formatCount } from '../../../../src-solver/base/wording';
import FieldFrame from '../../../components/FieldFrame.vue';
import { MOST_TYPED_FACES } from './edits';
import { useDraft } from './use-draft';
import { useNote } from './use-notes';
import { showList, toWrittenList } from './written';

const PATH = 'grid.faces';

const props = defineProps<{ count: number }>();

const text = useDraft(
  () => PATH,
  toWrittenList,
  (faces) => (Array.isArray(faces) ? showList(faces) : ''),
);
const note = useNote(
  () => PATH,
  () => `${props.count} rising positions`,
);
</script>

<template>
  <p v-if="count > 10 * MOST_TYPED_FACES" class="hint">
    {{ formatCount(count) }} faces. Edit a list this long in the case file. {{ note.error }}
  </p>
  <FieldFrame v-else v-slot="{ control }" label="Faces" v-bind="note">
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
