<script setup lang="ts">
import { plainText } from '../../../src-solver/base/label';
import type { LegendEntry } from '../../../src-solver/figure/layout/legend';
import type { Box } from '../../../src-solver/figure/layout/shapes';

// They lie unseen on a drawn legend. The parent is as large as the drawing, whose size is `extent`.
const props = defineProps<{ entries: readonly LegendEntry[]; extent: readonly number[] }>();
defineEmits<{ toggle: [entry: LegendEntry] }>();

function placeOf({ left, top, width, height }: Box): Record<keyof Box, string> {
  const share = (length: number, axis: number): string => `${(100 * length) / props.extent[axis]}%`;
  return {
    left: share(left, 0),
    top: share(top, 1),
    width: share(width, 0),
    height: share(height, 1),
  };
}
</script>

<template>
  <button
    v-for="(entry, index) in entries"
    :key="index"
    type="button"
    :title="`${entry.hidden ? 'Show' : 'Hide'} ${plainText(entry.name)}`"
    :style="placeOf(entry.box)"
    @click="$emit('toggle', entry)"
  />
</template>

<style scoped>
button {
  position: absolute;
  padding: 0;
  border: 0;
  border-radius: var(--radius);
  background: none;
  cursor: pointer;
}

button:hover {
  background: color-mix(in srgb, var(--accent) 12%, transparent);
}
</style>
