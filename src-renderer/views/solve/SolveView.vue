<script setup lang="ts">
import { computed, onBeforeUnmount, onMounted, ref, useTemplateRef } from 'vue';
import { defineSystem } from '../../../src-solver/systems';
import PlotView from '../../components/PlotView.vue';
import SplitPane from '../../components/SplitPane.vue';
import StageLayout from '../../components/StageLayout.vue';
import { useCommand } from '../../shell/use-command';
import { useCaseStore } from '../../stores/case';
import { useDisplayStore } from '../../stores/display';
import { offerFigure } from '../../stores/figure';
import { useResultsStore } from '../../stores/results';
import { useRunnerStore } from '../../stores/runner';
import CaseForm from './form/CaseForm.vue';
import PlotToolbar from './PlotToolbar.vue';
import ResultsTable from './ResultsTable.vue';
import RunControls from './RunControls.vue';
import RunningTable from './RunningTable.vue';
import RunNotices from './RunNotices.vue';
import StaleBanner from './StaleBanner.vue';
import StatesTable from './StatesTable.vue';
import TimeBar from './TimeBar.vue';
import { usePlot } from './use-plot';

const [cases, display] = [useCaseStore(), useDisplayStore()];
const [results, runner] = [useResultsStore(), useRunnerStore()];
const { plot, absence } = usePlot();

/** Below this height in pixels, three panels one above another are too flat to read. */
const STACKING_HEIGHT = 420;
const area = useTemplateRef('area');
const canStack = ref(true);
const observer = new ResizeObserver(([{ contentRect }]) => {
  if (contentRect.height > 0) canStack.value = contentRect.height >= STACKING_HEIGHT;
});
onMounted(() => area.value && observer.observe(area.value));
onBeforeUnmount(() => observer.disconnect());

/** Three panels fill a window best in one column or one row. An export chooses for its own size. */
const onScreen = computed(() =>
  plot.value?.panels.length === 3 ? { ...plot.value, columns: canStack.value ? 1 : 3 } : plot.value,
);
const riemann = computed(() => display.mode === 'waves' && results.result?.reference.riemann);
const newest = computed(() => results.solution?.frames.at(-1));
const placeholder = computed(() => {
  if (absence.value || !cases.current || runner.failure) return absence.value;
  return runner.isWaiting ? 'Press Run to solve this case.' : 'Solving…';
});

offerFigure(() => plot.value);
useCommand('undo', cases.undo);
useCommand('redo', cases.redo);
</script>

<template>
  <StageLayout>
    <template #sidebar><CaseForm /></template>
    <PlotToolbar :has-plot="plot !== undefined" />
    <div ref="area" class="plot">
      <PlotView v-if="onScreen" :class="{ stale: results.stale }" :plot="onScreen" />
      <p v-else class="placeholder">{{ placeholder }}</p>
      <StaleBanner />
    </div>
    <div class="toolbar">
      <TimeBar />
      <RunControls />
    </div>
    <RunNotices :thinned="plot?.thinned" />
    <SplitPane v-if="results.solvedCase" label="Height of the table">
      <div class="table" :class="{ stale: results.stale }" :aria-busy="results.stale">
        <StatesTable
          v-if="riemann"
          :solution="riemann"
          :variables="defineSystem(results.solvedCase.system).variables"
        />
        <ResultsTable v-else-if="results.result" :result="results.result" />
        <RunningTable
          v-else-if="newest"
          :schemes="results.solvedCase.schemes"
          :frame="newest"
          :is-running="runner.activity !== undefined"
        />
      </div>
    </SplitPane>
  </StageLayout>
</template>

<style scoped>
.plot {
  position: relative;
  display: flex;
  flex: 1;
  min-height: 200px;
}

.placeholder {
  max-width: 460px;
  margin: auto;
  color: var(--text-muted);
  text-align: center;
}

.table {
  display: flex;
  flex-direction: column;
  gap: 2px;
  overflow: auto;
}

/* A live solve is back before the delay is over, so nothing flickers during a drag. */
.stale {
  opacity: 0.4;
  transition: opacity 150ms 400ms;
}
</style>
