<script setup lang="ts">
import { computed, type CSSProperties } from 'vue';
import type { Drawing } from '../../../src-solver/figure/layout/drawing';
import { readingsAt } from '../../../src-solver/figure/layout/pick';
import { sharesX } from '../../../src-solver/figure/layout/scale';
import { pointIn } from '../../../src-solver/figure/layout/shapes';
import type { Plot } from '../../../src-solver/plots/plot';
import LabelText from '../LabelText.vue';
import StyleSwatch from '../StyleSwatch.vue';
import type { Cursor } from './use-gestures';

const props = defineProps<{ plot: Plot; drawing: Drawing; cursor: Cursor }>();
const OFFSET = 14;
const MOST_READINGS = 13;

const panel = computed(() => props.plot.panels[props.cursor.panel]);
const frame = computed(() => props.drawing.frames[props.cursor.panel]);
const point = computed(() => pointIn(frame.value.box, props.cursor.at));
const readings = computed(() => readingsAt(panel.value, frame.value, point.value));

const lines = computed(() =>
  props.drawing.frames
    .filter((_, index) => sharesX(props.plot.panels[index], panel.value))
    .map(({ box }) => ({
      left: `${pointIn(box, props.cursor.at)[0]}px`,
      top: `${box.top}px`,
      height: `${box.height}px`,
    })),
);

/** On the side of the pointer that has more room. */
const place = computed((): CSSProperties => {
  const [x, y] = point.value;
  const { width, height } = props.drawing;
  return {
    ...(x < width / 2 ? { left: `${x + OFFSET}px` } : { right: `${width - x + OFFSET}px` }),
    ...(y < height / 2 ? { top: `${y + OFFSET}px` } : { bottom: `${height - y + OFFSET}px` }),
  };
});
</script>

<template>
  <div v-for="(line, index) in lines" :key="index" class="cursor-line" :style="line" />
  <div class="readout" role="tooltip" :style="place">
    <div v-for="(reading, index) in readings.slice(0, MOST_READINGS)" :key="index" class="reading">
      <StyleSwatch v-if="reading.style !== undefined" :look="reading.style" :pen="reading.pen" />
      <LabelText class="name" :label="reading.name" />
      <span>{{ reading.value }}</span>
    </div>
  </div>
</template>

<style scoped>
.cursor-line,
.readout {
  position: absolute;
  pointer-events: none;
}

.cursor-line {
  border-left: 1px solid var(--text-muted);
}

.readout {
  max-width: 46%;
  padding: var(--space-1) var(--space-2);
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--surface-raised);
  box-shadow: var(--shadow);
  font-size: var(--font-small);
  font-variant-numeric: tabular-nums;
  white-space: nowrap;
}

.reading {
  display: flex;
  gap: var(--space-2);
  align-items: center;
}

.name {
  flex: auto;
  overflow: hidden;
  color: var(--text-muted);
  text-overflow: ellipsis;
}
</style>
