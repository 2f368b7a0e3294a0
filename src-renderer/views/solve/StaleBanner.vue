<script setup lang="ts">
import { computed } from 'vue';
import { describeProblem } from '../../../src-solver/base/errors';
import NoticeBox from '../../components/NoticeBox.vue';
import { useCaseStore } from '../../stores/case';
import { useResultsStore } from '../../stores/results';
import { useRunnerStore } from '../../stores/runner';

const MOST_PROBLEMS = 3;

const [cases, results, runner] = [useCaseStore(), useResultsStore(), useRunnerStore()];

const problems = computed(() => {
  const lines = cases.problems.slice(0, MOST_PROBLEMS).map(describeProblem);
  const more = cases.problems.length - lines.length;
  return (more > 0 ? [...lines, `And ${more} more.`] : lines).join('\n');
});
</script>

<template>
  <NoticeBox v-if="problems" class="banner" kind="error">
    <b>{{ results.solution ? 'Out of date.' : 'The case cannot be solved yet.' }}</b>
    {{ problems }}
  </NoticeBox>
  <NoticeBox v-else-if="runner.failure" class="banner" kind="error">
    {{ runner.failure }}
  </NoticeBox>
  <NoticeBox v-else-if="results.stale && runner.isWaiting" class="banner" kind="info">
    <b>Out of date.</b> The case has changed. Press Run to solve it.
  </NoticeBox>
</template>

<style scoped>
.banner {
  position: absolute;
  top: 44px;
  left: 50%;
  width: max-content;
  max-width: 80%;
  border: 1px solid var(--line-strong);
  box-shadow: var(--shadow);
  translate: -50%;
}

b {
  font-weight: 600;
}
</style>
