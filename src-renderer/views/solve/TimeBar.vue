<script setup lang="ts">
import { Pause, RotateCcw } from '@lucide/vue';
import { computed, onDeactivated, ref, watch } from 'vue';
import { typesetNumber } from '../../../src-solver/base/format';
import AppButton from '../../components/AppButton.vue';
import { useDisplayStore } from '../../stores/display';
import { useResultsStore } from '../../stores/results';
import TimesPicker from './TimesPicker.vue';

const REPLAY_MILLISECONDS = 4000;

const [results, display] = [useResultsStore(), useDisplayStore()];
const end = computed(() => results.solvedCase?.time.end ?? 1);
/** How far the run has come, as a fraction of the end time. */
const reach = computed(() => (results.solution?.frames.at(-1)?.time ?? 0) / end.value);
const latest = computed(() => display.shownTimes.at(-1) ?? results.frame?.time ?? 0);
const time = computed(() => typesetNumber(latest.value, 4));
const animation = ref<number>();

function halt(): void {
  if (animation.value !== undefined) cancelAnimationFrame(animation.value);
  animation.value = undefined;
}

/** At the newest frame the bar follows the run. */
function moveTo(fraction: number): void {
  if (display.times.length > 0) display.times = [];
  results.position = fraction < reach.value ? fraction : 1;
}

function play(): void {
  const from = results.position < reach.value ? results.position : 0;
  const began = performance.now();
  const step = (): void => {
    moveTo(from + (reach.value * (performance.now() - began)) / REPLAY_MILLISECONDS);
    animation.value = results.position < 1 ? requestAnimationFrame(step) : undefined;
  };
  step();
}

const slider = computed({
  get: () =>
    display.times.length > 0 ? latest.value / end.value : Math.min(results.position, reach.value),
  set(fraction) {
    halt();
    moveTo(fraction);
  },
});

onDeactivated(halt);
watch(() => results.solution === undefined, halt);
</script>

<template>
  <div class="bar">
    <AppButton
      :icon="animation === undefined ? RotateCcw : Pause"
      :label="animation === undefined ? 'Replay' : 'Pause the replay'"
      :disabled="!results.solution"
      @click="animation === undefined ? play() : halt()"
    />
    <input
      v-model.number="slider"
      type="range"
      min="0"
      max="1"
      step="0.01"
      aria-label="Time"
      :aria-valuetext="time"
      :disabled="!results.solution"
    />
    <span><i>t</i> = {{ time }}</span>
    <TimesPicker />
  </div>
</template>

<style scoped>
.bar {
  display: flex;
  flex: 1;
  gap: var(--space-3);
  align-items: center;
}

input {
  flex: 1;
  height: var(--control-height);
}

span {
  min-width: 92px;
  font-variant-numeric: tabular-nums;
  white-space: nowrap;
}
</style>
