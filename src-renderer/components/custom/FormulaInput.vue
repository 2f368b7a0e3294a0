<script setup lang="ts">
import { computed } from 'vue';
import type { Problem } from '../../../src-solver/base/errors';
import FieldFrame from '../FieldFrame.vue';

const props = defineProps<{
  label: string;
  /** Its span is marked in the text. */
  fault?: Problem;
  hint?: string;
  placeholder?: string;
}>();
const text = defineModel<string>({ required: true });

const pieces = computed(() => {
  const [from, to] = props.fault?.span ?? [0, 0];
  return [text.value.slice(0, from), text.value.slice(from, to), text.value.slice(to)];
});
</script>

<template>
  <FieldFrame v-slot="{ control }" :label hide-label :error="fault?.message" :hint>
    <div class="stack">
      <!-- A copy behind the text carries the mark, and gives the field its height. -->
      <div class="control copy" aria-hidden="true">
        <span v-text="pieces[0]" /><mark v-if="pieces[1]" v-text="pieces[1]" />
        <span v-text="`${pieces[2]} `" />
      </div>
      <textarea
        v-bind="control"
        v-model="text"
        class="control"
        rows="1"
        spellcheck="false"
        :placeholder
        @keydown.enter.prevent
      />
    </div>
  </FieldFrame>
</template>

<style scoped>
.stack {
  display: grid;
}

.stack .control {
  grid-area: 1 / 1;
  height: auto;
  padding-block: 4px;
  font: var(--font-small) / 18px var(--font-mono);
  overflow-wrap: anywhere;
  white-space: pre-wrap;
}

.copy,
mark {
  color: transparent;
}

mark {
  border-bottom: 2px solid var(--danger);
  background: color-mix(in srgb, var(--danger) 25%, transparent);
}

.stack textarea {
  overflow: hidden;
  background: none;
  resize: none;
}
</style>
