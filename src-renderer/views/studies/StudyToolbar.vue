<script setup lang="ts">
import { Download, Image } from '@lucide/vue';
import { computed } from 'vue';
import { convergenceCsv, isConvergenceStudy } from '../../../src-solver/plots/convergence';
import type { Plot } from '../../../src-solver/plots/plot';
import { plotKindsOf, STUDY_PLOTS, type StudyView } from '../../../src-solver/plots/study/view';
import type { Study } from '../../../src-solver/study/study';
import AppButton from '../../components/AppButton.vue';
import ToggleGroup from '../../components/ToggleGroup.vue';
import { offerFigure } from '../../stores/figure';
import { useFilesStore } from '../../stores/files';
import { useViewStore } from '../../stores/view';

const props = defineProps<{ study: Study; plot: Plot }>();
const view = defineModel<StudyView>({ required: true });
const [files, views] = [useFilesStore(), useViewStore()];
// Here and not in the view, which without a study must leave the last plot on offer.
offerFigure(() => props.plot);

const kinds = computed(() =>
  plotKindsOf(props.study.plan).map((value) => ({ value, label: STUDY_PLOTS[value] })),
);

function exportTable(): Promise<void> {
  const { plan, results } = props.study;
  const showsOrders = view.value.kind === 'convergence' && isConvergenceStudy(plan);
  return files.exportAs('csv', props.plot.name, () =>
    showsOrders ? convergenceCsv(results) : results.csv(),
  );
}
</script>

<template>
  <div class="toolbar">
    <ToggleGroup
      label="Plot"
      :options="kinds"
      :pressed="[view.kind]"
      @press="view = { ...view, kind: $event }"
    />
    <span class="hint">Click a point to open its run</span>
    <AppButton :icon="Download" @click="exportTable">Export table…</AppButton>
    <AppButton :icon="Image" @click="views.show('figure')">Make figure</AppButton>
  </div>
</template>

<style scoped>
.toolbar {
  flex-wrap: nowrap;
}

.toolbar > * {
  flex: none;
}

.toolbar > .hint {
  flex: 1;
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}
</style>
