<script setup lang="ts">
import { Pause, Play, Square } from '@lucide/vue';
import { computed } from 'vue';
import { formatDuration } from '../../../src-solver/base/wording';
import AppButton from '../../components/AppButton.vue';
import { useCaseStore } from '../../stores/case';
import { useRunnerStore } from '../../stores/runner';

const [cases, runner] = [useCaseStore(), useRunnerStore()];

const status = computed(() => {
  if (!runner.activity) return runner.isLarge ? 'Large case' : 'Solves as you edit';
  const { phase, fraction, secondsLeft } = runner.activity.progress;
  const percent = `${Math.floor(100 * fraction)}%`;
  if (runner.activity.paused) return `${percent}, paused`;
  if (phase === 'reference') return 'Finding the reference';
  return secondsLeft === undefined ? percent : `${percent}, ${formatDuration(secondsLeft)} left`;
});
</script>

<template>
  <div class="controls">
    <div class="status">
      <span class="hint">{{ status }}</span>
      <progress
        v-if="runner.activity"
        aria-label="Progress"
        :value="runner.activity.progress.fraction"
      />
    </div>
    <AppButton
      v-if="runner.activity"
      :icon="runner.activity.paused ? Play : Pause"
      :label="runner.activity.paused ? 'Resume' : 'Pause'"
      @click="runner.togglePause"
    />
    <!-- One button, so that the keyboard's focus stays on it from Run to Stop. -->
    <AppButton
      class="main"
      :variant="runner.isLarge && !runner.activity ? 'primary' : undefined"
      :icon="runner.activity ? Square : Play"
      :disabled="!runner.activity && !cases.current"
      @click="runner.activity ? runner.stop() : runner.run()"
    >
      {{ runner.activity ? 'Stop' : 'Run' }}
    </AppButton>
  </div>
</template>

<style scoped>
.controls {
  display: flex;
  gap: var(--space-2);
  align-items: center;
  width: 250px;
}

.status {
  display: grid;
  flex: 1;
  gap: 2px;
  font-variant-numeric: tabular-nums;
  text-align: right;
  white-space: nowrap;
}

progress {
  width: 100%;
  height: 4px;
  overflow: hidden;
  border: 0;
  border-radius: 2px;
  appearance: none;
  background: var(--line);
}

progress::-webkit-progress-bar {
  background: none;
}

progress::-webkit-progress-value {
  background: var(--accent);
}

.main {
  width: 74px;
}
</style>
