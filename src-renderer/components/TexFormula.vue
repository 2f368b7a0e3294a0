<script lang="ts">
import { computed, shallowRef } from 'vue';
import { collect } from '../../src-solver/base/problems';
import { FORMULA_UNITS, type Typeset } from '../../src-solver/figure/type/formula';

const typeset = shallowRef<Typeset>();
/** Computer Modern has small letters, so it is set this much larger than the text around it. */
const ENLARGEMENT = 1.15;

async function loadTex(): Promise<void> {
  const { typesetter } = await import('../../src-solver/figure/type/tex');
  typeset.value ??= typesetter();
}
</script>

<script setup lang="ts">
const props = defineProps<{ tex: string }>();
void loadTex();

const formula = computed(() => collect([], () => typeset.value?.(props.tex)));
const frame = computed(() => {
  const { width = 0, height = 0, depth = 0 } = formula.value ?? {};
  const ems = (length: number): string => `${ENLARGEMENT * length}em`;
  return {
    viewBox: [0, -height, width, height + depth].map((side) => side * FORMULA_UNITS).join(' '),
    style: { width: ems(width), height: ems(height + depth), verticalAlign: ems(-depth) },
  };
});
</script>

<template>
  <span role="math" :aria-label="tex">
    <svg v-if="formula" v-bind="frame" aria-hidden="true">
      <path v-for="(d, index) in formula.paths" :key="index" :d transform="scale(1 -1)" />
    </svg>
    <template v-else-if="typeset">{{ tex }}</template>
  </span>
</template>

<style scoped>
svg {
  display: inline-block;
  overflow: visible;
  fill: currentcolor;
}
</style>
