<script setup lang="ts">
import type { SchemeLook } from '../../../src-solver/plots/scheme-look';
import StyleSwatch from '../../components/StyleSwatch.vue';

defineProps<{ look: SchemeLook; brokeDown?: boolean }>();
</script>

<template>
  <div :title="look.name">
    <StyleSwatch :look="look.style" />
    <span class="name">{{ look.name }}</span>
    <span v-if="brokeDown" class="failed">broke down</span>
    <slot />
  </div>
</template>

<style scoped>
div {
  display: flex;
  gap: var(--space-2);
  align-items: center;
}

.name {
  max-width: 24vw;
  overflow: hidden;
  text-overflow: ellipsis;
}

.failed {
  color: var(--danger);
}
</style>
