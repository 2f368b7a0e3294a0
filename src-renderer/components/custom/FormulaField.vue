<script setup lang="ts">
import { computed } from 'vue';
import type { Problem } from '../../../src-solver/base/errors';
import { collect } from '../../../src-solver/base/problems';
import { formulaToTex } from '../../../src-solver/formula/tex';
import TexFormula from '../TexFormula.vue';
import FormulaInput from './FormulaInput.vue';

const props = defineProps<{
  label: string;
  names: readonly string[];
  /** What the case's checks say of this formula. */
  problem?: Problem;
  /** The TeX that stands before and after the typeset formula. */
  before?: string;
  after?: string;
  placeholder?: string;
}>();
const text = defineModel<string>({ required: true });

const reading = computed(() => {
  const faults: Problem[] = [];
  const tex = collect(faults, () => formulaToTex(text.value, props.names));
  return { tex, fault: faults.at(0) ?? props.problem };
});

/** A field that is still to be filled in is not scolded. */
const isBlank = computed(() => text.value.trim() === '');
</script>

<template>
  <div class="formula">
    <FormulaInput
      v-model="text"
      :label
      :placeholder
      :fault="isBlank ? undefined : reading.fault"
      :hint="isBlank ? problem?.message : undefined"
    />
    <TexFormula
      v-if="reading.tex || isBlank"
      class="typeset"
      :tex="`\\displaystyle ${before ?? ''} ${reading.tex ?? '\\dots'} ${after ?? ''}`"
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

.typeset {
  padding-block: 3px;
  overflow: auto hidden;
}
</style>
