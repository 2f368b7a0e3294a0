<script setup lang="ts">
/** Fields side by side, whose messages take the whole width below. A number is a share of it. */
defineProps<{ columns: readonly (number | 'auto')[] }>();
const track = (width: number | 'auto'): string =>
  width === 'auto' ? width : `minmax(0, ${width}fr)`;
</script>

<template>
  <div class="row" :style="{ gridTemplateColumns: columns.map(track).join(' ') }"><slot /></div>
</template>

<style scoped>
.row {
  display: grid;
  gap: 2px var(--column-gap, var(--space-2));
  align-items: start;
}

.row > :deep(.field.field) {
  display: contents;
}

.row > :deep(.field > label) {
  order: -1;
  align-self: end;
}

.row > :deep(.field > p) {
  order: 1;
}
</style>
