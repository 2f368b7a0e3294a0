<script setup lang="ts">
import type { Overlay } from '../../../src-solver/plots/overlay';
import StyleSwatch from '../../components/StyleSwatch.vue';
import { useNoticesStore } from '../../stores/notices';
import { useOverlaysStore } from '../../stores/overlays';

const props = defineProps<{ overlay: Overlay & { style: number } }>();
const [overlays, notices] = [useOverlaysStore(), useNoticesStore()];

function rename({ target }: Event): void {
  if (!(target instanceof HTMLInputElement)) return;
  const fault = overlays.rename(props.overlay.name, target.value.trim());
  if (!fault) return;
  target.value = props.overlay.name;
  notices.show('warning', fault);
}
</script>

<template>
  <div>
    <StyleSwatch :look="overlay.style" />
    <input
      :value="overlay.name"
      :aria-label="`Name of ${overlay.name}`"
      title="Click to rename"
      spellcheck="false"
      @change="rename"
    />
  </div>
</template>

<style scoped>
div {
  display: flex;
  gap: var(--space-2);
  align-items: center;
}

input {
  min-width: 40px;
  max-width: 20vw;
  padding: 0;
  border: 0;
  outline-offset: 2px;
  background: none;
  text-decoration: underline dotted var(--text-muted);
  text-overflow: ellipsis;
  text-underline-offset: 3px;
  field-sizing: content;
}
</style>
