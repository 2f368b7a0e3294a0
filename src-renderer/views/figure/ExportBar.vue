<script setup lang="ts">
import { Copy, Download } from '@lucide/vue';
import { computed, ref, useTemplateRef, watch } from 'vue';
import { csvBytes } from '../../../src-solver/base/csv';
import type { Figure } from '../../../src-solver/figure/export/figure';
import { carriedCase, imageOf, type ImageFormat } from '../../../src-solver/figure/export/image';
import type { Plot } from '../../../src-solver/plots/plot';
import { plotTable } from '../../../src-solver/plots/plot-table';
import AppButton from '../../components/AppButton.vue';
import SelectField from '../../components/SelectField.vue';
import { platform } from '../../platform';
import { useFilesStore } from '../../stores/files';
import { useNoticesStore } from '../../stores/notices';
import { useSavedFigureStore } from '../../stores/saved-figure';
import { rasterize } from './images';

const props = defineProps<{ plot: Plot; figure?: Figure }>();
const [files, notices] = [useFilesStore(), useNoticesStore()];
const FORMATS: readonly ImageFormat[] = ['png', 'svg', 'pdf'];

const toolbar = useTemplateRef('toolbar');
const firstButton = computed(() => props.figure && toolbar.value?.querySelector('button'));
defineExpose({ firstButton });

const dataFiles = computed(() => props.plot.files ?? []);
const dataName = ref('');
const dataFile = computed(() => dataFiles.value.find(({ name }) => name === dataName.value));
const dataChoices = computed(() => [
  { value: '', label: 'Plotted numbers' },
  ...dataFiles.value.map(({ name }) => ({ value: name, label: name })),
]);
watch(dataFile, (file) => file ?? (dataName.value = ''));

function image(figure: Figure, format: ImageFormat): Promise<Uint8Array> {
  const carried = format === 'png' ? carriedCase(figure, useSavedFigureStore().tables) : undefined;
  for (const warning of carried?.warnings ?? []) notices.show('warning', warning);
  return imageOf(figure, format, rasterize, carried?.document);
}

function saveImage(figure: Figure, format: ImageFormat): Promise<void> {
  return files.exportAs(format, props.plot.name, () => image(figure, format));
}

function saveData(): Promise<void> {
  const file = dataFile.value;
  return files.exportAs('csv', file?.name ?? props.plot.name, () =>
    csvBytes(file?.table() ?? plotTable(props.plot)),
  );
}

async function copy(figure: Figure): Promise<void> {
  await notices.attempt('Could not copy the figure.', async () => {
    await platform.copyImage(await image(figure, 'png'));
    notices.show('info', 'Copied the figure.');
  });
}
</script>

<template>
  <div ref="toolbar" class="toolbar">
    <AppButton
      v-for="format in FORMATS"
      :key="format"
      :variant="format === 'png' ? 'primary' : undefined"
      :icon="format === 'png' ? Download : undefined"
      :disabled="!figure"
      @click="figure && saveImage(figure, format)"
    >
      Save {{ format.toUpperCase() }}
    </AppButton>
    <AppButton :icon="Copy" :disabled="!figure" @click="figure && copy(figure)">Copy</AppButton>
    <div class="data">
      <SelectField
        v-if="dataFiles.length > 0"
        v-model="dataName"
        label="Data to save"
        hide-label
        :options="dataChoices"
      />
      <AppButton :disabled="plot.thinned && !dataFile" @click="saveData">Save CSV</AppButton>
    </div>
  </div>
  <p v-if="plot.thinned && !dataFile" class="hint">
    This plot is drawn from frames that were thinned for display, so it has no CSV of its own. The
    solution at the end time has every cell.
  </p>
</template>

<style scoped>
.data {
  display: flex;
  gap: var(--space-2);
  max-width: 300px;
  margin-left: auto;
}
</style>
