<script setup lang="ts">
import { computed, onActivated, onDeactivated, ref, shallowRef } from 'vue';
import type { Problem } from '../../../src-solver/base/errors';
import { collect } from '../../../src-solver/base/problems';
import { composeFigure } from '../../../src-solver/figure/export/figure';
import type { Typeface } from '../../../src-solver/figure/export/typeface';
import NoticeBox from '../../components/NoticeBox.vue';
import StageLayout from '../../components/StageLayout.vue';
import { useFigureStore } from '../../stores/figure';
import { useFigureOptionsStore } from '../../stores/figure-options';
import { useNoticesStore } from '../../stores/notices';
import { useResultsStore } from '../../stores/results';
import AxesSection from './AxesSection.vue';
import ExportBar from './ExportBar.vue';
import FigurePreview from './FigurePreview.vue';
import { fetchTypeface } from './images';
import InsetSection from './InsetSection.vue';
import SizeSection from './SizeSection.vue';
import StyleSection from './StyleSection.vue';

const source = useFigureStore();
const choices = useFigureOptionsStore();
const results = useResultsStore();

const typeface = shallowRef<Typeface>();
void useNoticesStore().attempt('Could not load the font for figures.', async () => {
  typeface.value = await fetchTypeface();
});

// While it is hidden, the view must not lay out a figure for every move of another view's slider.
const isShown = ref(true);
onActivated(() => (isShown.value = true));
onDeactivated(() => (isShown.value = false));
const plot = computed(() => (isShown.value ? source.plot : undefined));

const composed = computed(() => {
  const [shown, font] = [plot.value, typeface.value];
  const problems: Problem[] = [];
  const figure =
    shown && font && collect(problems, () => composeFigure(shown, choices.options, font));
  return { figure, problems };
});
const isStale = computed(() => results.stale && plot.value?.case === results.result?.case);
</script>

<template>
  <StageLayout>
    <template #sidebar>
      <SizeSection />
      <StyleSection v-if="isShown" />
      <template v-if="plot?.panels.length">
        <AxesSection :plot />
        <InsetSection :plot />
      </template>
    </template>
    <template v-if="plot">
      <ExportBar :plot :figure="composed.figure" />
      <NoticeBox v-if="isStale" kind="warning">
        The case has changed since this was solved. Run it again in Solve to bring it up to date.
      </NoticeBox>
      <NoticeBox v-for="{ message } in composed.problems" :key="message" kind="error">
        {{ message }}
      </NoticeBox>
      <NoticeBox v-for="warning in composed.figure?.warnings" :key="warning" kind="warning">
        {{ warning }}
      </NoticeBox>
      <FigurePreview v-if="composed.figure" :figure="composed.figure" />
    </template>
    <NoticeBox v-else kind="info">
      There is nothing to export yet. This view shows the plot that you last looked at, once its run
      has finished.
    </NoticeBox>
  </StageLayout>
</template>
