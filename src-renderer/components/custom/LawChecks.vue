<script setup lang="ts">
import { computed } from 'vue';
import type { Problem } from '../../../src-solver/base/errors';
import CheckList, { type Check } from './CheckList.vue';
import type { LawDraft } from './law-draft';

const props = defineProps<{ law: LawDraft; problems: readonly Problem[] }>();

function tested(keys: string[], title: string, note: string): Check {
  const { problems } = props;
  const hasFailed = problems.some(
    ({ field, span }) => !span && keys.some((key) => field === `system.${key}`),
  );
  return {
    title,
    note,
    outcome: hasFailed ? 'failed' : problems.length > 0 ? 'waiting' : 'passed',
  };
}

function entropyCheck({ variables, entropy, entropyFlux }: LawDraft): Check {
  const keys = ['entropy', 'entropyFlux'];
  if (entropy !== undefined || entropyFlux !== undefined) {
    const note = 'S must be convex, and smooth solutions must conserve it with the flux F.';
    return tested(keys, 'The entropy pair is sound', note);
  }
  if (variables.length === 1) {
    const note = `A scalar law gets ${variables[0]}²/2 unasked, and its exact Riemann solution too.`;
    return tested(keys, 'It has an entropy', note);
  }
  const note = 'It runs in the classical form. Add an entropy for the entropy-stable forms.';
  return { title: 'It has no entropy', note, outcome: 'note' };
}

const checks = computed(() => [
  tested(['flux'], 'The law is hyperbolic', 'Its wave speeds must be real at the initial states.'),
  props.law.speeds.length > 0
    ? tested(
        ['speeds'],
        'The speeds enclose all waves',
        'They set the time step and the dissipation. Wider ones are safe but smear the solution.',
      )
    : tested(
        ['speeds'],
        'The wave speeds are found',
        'They come from the derivative of the flux, between the states too.',
      ),
  entropyCheck(props.law),
]);
</script>

<template>
  <CheckList class="checks" label="Checks at the initial states" :checks />
</template>

<style scoped>
ul.checks {
  grid-template-columns: repeat(3, minmax(0, 1fr));
  padding: var(--space-2) var(--space-3);
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--surface);
}
</style>
