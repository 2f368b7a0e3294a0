<script setup lang="ts">
import { computed } from 'vue';
import { stroked } from '../../src-solver/figure/layout/shapes';
import { penOf, type Pen, type Style } from '../../src-solver/plots/palette';
import { useThemeStore } from '../stores/theme';

const props = defineProps<{ look: Style; pen?: Partial<Pen> }>();
const theme = useThemeStore();
const line = computed(() =>
  stroked(penOf(props.look, theme.dark ? 'dark' : 'light', props.pen), 2),
);
</script>

<template>
  <svg width="26" height="10" aria-hidden="true">
    <path
      d="M0 5H26"
      :stroke="line.stroke"
      :stroke-width="line.lineWidth"
      :stroke-dasharray="line.dash.join(' ')"
    />
  </svg>
</template>

<style scoped>
svg {
  flex: none;
}
</style>
