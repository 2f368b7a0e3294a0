<script setup lang="ts">
import { computed } from 'vue';
import type { Problem } from '../../../src-solver/base/errors';
import { collect } from '../../../src-solver/base/problems';
import { formulaToTex } from '../../../src-solver/formula/tex';
import FieldFrame from '../FieldFrame.vue';
import TexFormula from '../TexFormula.vue';

const props = defineProps<{
  label: string;
  names: readonly string[];
  /** What the case's checks say of this formula. */
  problem?: Problem;
  /** The TeX that stands before and after the typeset formula. */
  before?: string;
  after?: string;
}>();
const text = defineModel<string>({ required: true });

const reading = computed(() => {
  const faults: Problem[] = [];
  const tex = collect(faults, () => formulaToTex(text.value, props.names));
  return { tex, fault: faults.at(0) ?? props.problem };
});

const pieces = computed(() => {
  const [from, to] = reading.value.fault?.span ?? [0, 0];
  return [text.value.slice(0, from), text.value.slice(from, to), text.value.slice(to)];
});
</script>

<template>
  <div class="formula">
    <FieldFrame v-slot="{ control }" :label hide-label :error="reading.fault?.message">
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
          @keydown.enter.prevent
        />
      </div>
    </FieldFrame>
    <TexFormula
      v-if="reading.tex"
      class="typeset"
      :tex="`\\displaystyle ${before ?? ''} ${reading.tex} ${after ?? ''}`"
    />
  </div>
</template>

<style scoped>
.formula {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: var(--space-3);
  align-items: baseline;
}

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

.typeset {
  padding-block: 3px;
  overflow: auto hidden;
}
</style>
