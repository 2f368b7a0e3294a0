<script setup lang="ts">
import { computed, ref } from 'vue';
import type { PlotSpec } from '../../../src-solver/case/figure/plot-spec';
import {
  ANIMATION,
  animationOf,
  composeAnimation,
  momentsOf,
  type AnimationFormat,
} from '../../../src-solver/figure/export/animation';
import type { Figure } from '../../../src-solver/figure/export/figure';
import AppButton from '../../components/AppButton.vue';
import FormSection from '../../components/FormSection.vue';
import NumberField from '../../components/NumberField.vue';
import { useFilesStore } from '../../stores/files';
import { useOverlaysStore } from '../../stores/overlays';
import { useResultsStore } from '../../stores/results';
import { paint } from './images';

const props = defineProps<{ spec: PlotSpec; figure?: Figure }>();
const [files, results, overlays] = [useFilesStore(), useResultsStore(), useOverlaysStore()];
const FORMATS = [
  { format: 'gif', label: 'Save GIF' },
  { format: 'pdf', label: 'Save frames as PDF' },
] as const;

const seconds = ref(ANIMATION.seconds);
const isDrawing = ref(false);
const frames = computed(() => results.solution?.frames.filter(({ keep }) => keep) ?? []);
const hasReplay = computed(() => results.result !== undefined && frames.value.length > 1);

async function save(format: AnimationFormat): Promise<void> {
  const [{ spec, figure }, { result, referenceFile }] = [props, results];
  if (!figure || !result || isDrawing.value) return;
  const data = {
    case: result.case,
    result,
    frames: frames.value,
    overlays: overlays.drawn,
    referenceName: referenceFile,
  };
  await files.exportAs(format, `${result.case.name} replay`, async () => {
    isDrawing.value = true;
    try {
      const figures = await composeAnimation(
        momentsOf(spec, data),
        figure.options,
        figure.typeface,
      );
      return await animationOf(figures, format, seconds.value, paint);
    } finally {
      isDrawing.value = false;
    }
  });
}
</script>

<template>
  <FormSection title="Animation">
    <div class="controls">
      <NumberField v-model="seconds" label="Seconds" :min="1" :max="ANIMATION.mostSeconds" />
      <AppButton
        v-for="{ format, label } in FORMATS"
        :key="format"
        :disabled="!figure || !hasReplay"
        @click="save(format)"
      >
        {{ label }}
      </AppButton>
    </div>
    <p class="hint" aria-live="polite">
      <template v-if="isDrawing">Drawing {{ frames.length }} frames…</template>
      <template v-else-if="hasReplay">The replay with these settings, for a talk.</template>
      <template v-else>The replay can be saved once the run has finished.</template>
    </p>
  </FormSection>
</template>

<style scoped>
.controls {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto auto;
  gap: var(--space-2);
  align-items: end;
}
</style>
