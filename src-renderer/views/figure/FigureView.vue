<script setup lang="ts">
import { computed, onActivated, onDeactivated, provide, ref, useTemplateRef, watch } from 'vue';
import type { Problem } from '../../../src-solver/base/errors';
import { collect } from '../../../src-solver/base/problems';
import { canAnimate } from '../../../src-solver/figure/export/animation';
import { composeFigure, type Figure } from '../../../src-solver/figure/export/figure';
import NoticeBox from '../../components/NoticeBox.vue';
import StageLayout from '../../components/StageLayout.vue';
import { useCommand } from '../../shell/use-command';
import { useCaseStore } from '../../stores/case';
import { useFigureStore } from '../../stores/figure';
import { useFigureOptionsStore } from '../../stores/figure-options';
import { useResultsStore } from '../../stores/results';
import AnimationSection from './AnimationSection.vue';
import AxesSection from './AxesSection.vue';
import CurvesSection from './CurvesSection.vue';
import ExportBar from './ExportBar.vue';
import FigurePreview from './FigurePreview.vue';
import InsetSection from './InsetSection.vue';
import SizeSection from './SizeSection.vue';
import StyleSection from './StyleSection.vue';
import { TYPEFACE, useTypeface } from './use-typeface';

const [source, choices] = [useFigureStore(), useFigureOptionsStore()];
const [cases, results] = [useCaseStore(), useResultsStore()];

// While it is hidden, the view must not lay out a figure for every move of another view's slider.
const isShown = ref(true);
onActivated(() => (isShown.value = true));
onDeactivated(() => (isShown.value = false));
const plot = computed(() => (isShown.value ? source.plot : undefined));
watch(plot, (shown) => shown && choices.takeFromScreen(), { immediate: true });
watch([plot, () => cases.figures], ([shown]) => shown && choices.noteShown(), { immediate: true });

const options = computed((last?: typeof choices.options) =>
  isShown.value || !last ? choices.options : last,
);
const typeface = useTypeface(() => options.value);
provide(TYPEFACE, typeface);

const composed = computed(() => {
  const [shown, font] = [plot.value, typeface.value];
  const problems: Problem[] = [];
  const figure =
    shown && font && collect(problems, () => composeFigure(shown, options.value, font));
  return { figure, problems };
});
/** The last sound figure stays on show while a label is half typed. */
const previewed = computed<Figure | undefined>(
  (last) => plot.value && (composed.value.figure ?? last),
);
const LABELS: Record<string, string> = {
  axes: 'The label of the axis',
  titles: 'The title of the panel of',
  curves: 'The name of the curve',
};
/** Its field may be that of another panel, or of a curve that is folded away. */
function placed({ field = '', message }: Problem): string {
  const [, kind, key] = /^figure\.(axes|titles|curves)\.(.*?)(\.label|\.name)?$/s.exec(field) ?? [];
  return key === undefined ? message : `${LABELS[kind]} ${key}: ${message}`;
}

const isStale = computed(() => results.stale && plot.value?.case === results.result?.case);

const exportBar = useTemplateRef('exportBar');
const notice = useTemplateRef('notice');
watch(
  [() => source.wantsFocus && isShown.value, () => exportBar.value?.firstButton ?? notice.value],
  ([isWanted, target]) => {
    if (!isWanted || !target) return;
    source.wantsFocus = false;
    // The fonts take a moment to load, in which the user may have begun to type.
    if (!document.activeElement?.closest('#view')) target.focus();
  },
  { flush: 'post' },
);

useCommand('undo', cases.undo);
useCommand('redo', cases.redo);
</script>

<template>
  <StageLayout>
    <template v-if="plot?.panels.length" #sidebar>
      <SizeSection />
      <StyleSection />
      <AxesSection :plot />
      <CurvesSection :plot />
      <InsetSection :plot />
      <AnimationSection v-if="canAnimate(plot.spec)" :spec="plot.spec" :figure="composed.figure" />
    </template>
    <template v-if="plot">
      <ExportBar ref="exportBar" :plot :figure="composed.figure" />
      <NoticeBox v-if="isStale" kind="warning">
        The case has changed since this was solved. Run it again in Solve to bring it up to date.
      </NoticeBox>
      <NoticeBox v-for="(problem, index) in composed.problems" :key="index" kind="error">
        {{ placed(problem) }}
      </NoticeBox>
      <NoticeBox v-for="warning in composed.figure?.warnings" :key="warning" kind="warning">
        {{ warning }}
      </NoticeBox>
      <FigurePreview
        v-if="previewed"
        :figure="previewed"
        :is-outdated="composed.problems.length > 0"
      />
    </template>
    <div v-else ref="notice" tabindex="-1">
      <NoticeBox kind="info">
        There is nothing to export yet. This view shows the plot that you last looked at, once its
        run has finished.
      </NoticeBox>
    </div>
  </StageLayout>
</template>
