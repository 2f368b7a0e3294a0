<script setup lang="ts">
import { ZoomOut } from '@lucide/vue';
import { computed, useTemplateRef } from 'vue';
import { plainText } from '../../src-solver/base/label';
import type { LegendPlace } from '../../src-solver/case/figure/settings';
import { pointAt } from '../../src-solver/figure/layout/pick';
import { pointIn } from '../../src-solver/figure/layout/shapes';
import type { Plot, PlotPoint } from '../../src-solver/plots/plot';
import { offerScreen } from '../stores/figure';
import AppButton from './AppButton.vue';
import LegendButtons from './plot/LegendButtons.vue';
import PlotCursor from './plot/PlotCursor.vue';
import { useChart } from './plot/use-chart';
import { useGestures } from './plot/use-gestures';
import { useHiding } from './plot/use-hiding';
import { useZoom } from './plot/use-zoom';

// It fills its parent. Keep `plot` out of deep reactivity, and replace it to redraw.
const props = withDefaults(defineProps<{ plot: Plot; legend?: LegendPlace }>(), { legend: 'top' });
const emit = defineEmits<{ pick: [point: PlotPoint] }>();

const HELP =
  'Drag or scroll to zoom, and double-click to reset. Arrow keys move the cursor, Page Down changes the panel, plus and minus zoom, Enter picks a point and Escape resets.';

const hiding = useHiding(() => props.plot);
const zoom = useZoom(() => hiding.plot.value);
offerScreen(() => ({ name: props.plot.name, zoom: zoom.byKey(), hidden: hiding.keys.value }));
const drawing = useChart(
  useTemplateRef('chart'),
  () => zoom.plot.value,
  () => props.legend,
);
const frames = computed(() => drawing.value?.frames ?? []);
const { cursor, selection, listeners } = useGestures(
  () => frames.value,
  zoom,
  ({ panel, at }) => {
    const frame = frames.value[panel];
    emit('pick', {
      panel,
      ...pointAt(hiding.plot.value.panels[panel], frame, pointIn(frame.box, at)),
    });
  },
);

const description = computed(() => {
  const panels = props.plot.panels.map(
    ({ x, y }) => `${plainText(y.label)} against ${plainText(x.label)}`,
  );
  return `Plot of ${[...new Set(panels)].join(', ')}`;
});
const selectionStyle = computed(() =>
  Object.fromEntries(Object.entries(selection.value ?? {}).map(([key, px]) => [key, `${px}px`])),
);
</script>

<template>
  <div class="plot-view">
    <div ref="chart" class="layer" />
    <div
      class="layer surface"
      :class="{ aiming: cursor }"
      role="img"
      tabindex="0"
      :aria-label="description"
      :aria-description="HELP"
      v-on="listeners"
    />
    <LegendButtons
      v-if="drawing"
      :entries="drawing.entries"
      :extent="[drawing.width, drawing.height]"
      @toggle="hiding.toggle"
    />
    <div v-if="selection" class="selection" :style="selectionStyle" />
    <PlotCursor
      v-else-if="drawing && cursor && frames[cursor.panel]"
      :plot="hiding.plot.value"
      :drawing
      :cursor
    />
    <AppButton
      v-if="zoom.isZoomed.value"
      class="reset"
      :icon="ZoomOut"
      label="Reset zoom"
      @click="zoom.reset"
    />
  </div>
</template>

<style scoped>
.plot-view {
  position: relative;
  flex: 1 1 0;
  width: 100%;
  min-width: 0;
  height: 100%;
  min-height: 0;
  overflow: hidden;
}

/* Out of the flow, so that the canvas never keeps its parent from shrinking. */
.layer {
  position: absolute;
  inset: 0;
}

.surface {
  touch-action: none;
  user-select: none;
}

.aiming {
  cursor: crosshair;
}

.selection {
  position: absolute;
  border: 1px solid var(--accent);
  background: color-mix(in srgb, var(--accent) 12%, transparent);
  pointer-events: none;
}

.plot-view > .reset {
  position: absolute;
  top: 0;
  right: 0;
}
</style>
