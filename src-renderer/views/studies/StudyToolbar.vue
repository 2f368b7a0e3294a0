<script setup lang="ts">
import { ImageDown } from '@lucide/vue';
import { computed } from 'vue';
import type { Plot } from '../../../src-solver/plots/plot';
import { plotKindsOf, STUDY_PLOTS, type StudyView } from '../../../src-solver/plots/study/view';
import type { Study } from '../../../src-solver/study/study';
import AppButton from '../../components/AppButton.vue';
import ToggleGroup from '../../components/ToggleGroup.vue';
import { offerFigure } from '../../stores/figure';
import { useViewStore } from '../../stores/view';

const props = defineProps<{ study: Study; plot: Plot }>();
const view = defineModel<StudyView>({ required: true });
const views = useViewStore();
// Here and not in the view, which without a study must leave the last plot on offer.
offerFigure(() => props.plot);

const kinds = computed(() =>
  plotKindsOf(props.study.plan).map((value) => ({ value, label: STUDY_PLOTS[value] })),
);
</script>

<template>
  <div class="toolbar">
    <ToggleGroup
      label="Plot"
      :options="kinds"
      :pressed="[view.kind]"
      @press="view = { ...view, kind: $event }"
    />
    <AppButton :icon="ImageDown" @click="views.show('figure')">Export…</AppButton>
  </div>
</template>

<style scoped>
.toolbar {
  flex-wrap: nowrap;
  justify-content: space-between;
}
</style>
