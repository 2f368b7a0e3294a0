<script setup lang="ts">
import { computed, shallowRef, watch } from 'vue';
import type { PlotPoint } from '../../../src-solver/plots/plot';
import { studyPlot } from '../../../src-solver/plots/study/plot';
import { defaultView, type StudyView } from '../../../src-solver/plots/study/view';
import PlotView from '../../components/PlotView.vue';
import SplitPane from '../../components/SplitPane.vue';
import StageLayout from '../../components/StageLayout.vue';
import { useStudyStore } from '../../stores/study';
import { useStudySetupStore } from '../../stores/study-setup';
import StudyFindings from './StudyFindings.vue';
import StudyNotes from './StudyNotes.vue';
import StudyOptions from './StudyOptions.vue';
import StudySetup from './StudySetup.vue';
import StudyStatus from './StudyStatus.vue';
import StudyToolbar from './StudyToolbar.vue';

const studies = useStudyStore();
const setup = useStudySetupStore();
const view = shallowRef<StudyView>();

// What error the user looks at carries over to the next study, where that has the variable.
watch(
  () => studies.study?.plan,
  (plan, previous) => {
    if (!plan || plan.spec.axes === previous?.spec.axes) return;
    const { metric, cap } = view.value ?? defaultView(plan);
    const keeps = plan.case.name === previous?.case.name;
    const hasVariable = plan.variables.some(({ key }) => key === metric.variable);
    view.value = { ...defaultView(plan), cap, ...(keeps && hasVariable && { metric }) };
  },
  { immediate: true, flush: 'sync' },
);

const drawn = computed(
  () => studies.shown && view.value && studyPlot(studies.shown.results, view.value),
);

function openRun(run?: number): void {
  if (studies.study && run !== undefined) setup.openRun(studies.study.plan, run);
}

const pick = (point: PlotPoint): void => openRun(drawn.value?.runAt(point));
</script>

<template>
  <StageLayout class="studies">
    <template #sidebar>
      <StudySetup />
      <StudyOptions v-if="studies.study && view" v-model="view" :plan="studies.study.plan" />
    </template>
    <template v-if="studies.study && view && drawn">
      <StudyStatus :study="studies.study" />
      <StudyToolbar v-model="view" :study="studies.study" :plot="drawn.plot" />
      <div class="plot"><PlotView :plot="drawn.plot" @pick="pick" /></div>
      <StudyNotes />
      <SplitPane label="Height of the table">
        <StudyFindings
          :view
          :results="studies.study.results"
          :name="drawn.plot.name"
          @open="openRun"
        />
      </SplitPane>
    </template>
    <div v-else class="empty">
      <h2>No study yet</h2>
      <p>
        Press Run to solve the case for every value on the left. A sweep of ω finds the best one, a
        second parameter makes a heat map, and Convergence gives the observed orders.
      </p>
    </div>
  </StageLayout>
</template>

<style scoped>
/* A fixed height, so that the plot does not move while rows arrive. */
.studies {
  --pane-height: clamp(160px, 24vh, 260px);
}

.plot {
  flex: 1 1 0;
  min-height: 260px;
}

.empty {
  max-width: 46ch;
  margin: auto;
  color: var(--text-muted);
  text-align: center;
}

.empty h2 {
  margin-bottom: var(--space-2);
  color: var(--text);
  font-size: 15px;
  font-weight: 600;
}
</style>
