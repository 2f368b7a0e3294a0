<script setup lang="ts">
import { type Component, ref, useId, useTemplateRef } from 'vue';
import AppButton from './AppButton.vue';

/** A button whose options open beside it, and close on Escape or a click elsewhere. */
defineProps<{ label: string; icon: Component; above?: boolean }>();
const id = useId();
const panel = useTemplateRef('panel');
const isOpen = ref(false);

function focusFirst({ newState }: ToggleEvent): void {
  if (newState === 'open') panel.value?.querySelector<HTMLElement>('input, button')?.focus();
}
</script>

<template>
  <AppButton :icon :label :popovertarget="id" aria-haspopup="dialog" />
  <div
    :id
    ref="panel"
    popover
    role="dialog"
    :aria-label="label"
    :class="{ above }"
    @beforetoggle="isOpen = $event.newState === 'open'"
    @toggle="focusFirst"
  >
    <slot v-if="isOpen" />
  </div>
</template>

<style scoped>
[popover] {
  inset: auto;
  width: 380px;
  max-height: 80vh;
  margin: var(--space-1) 0;
  padding: var(--space-3);
  border: 1px solid var(--line-strong);
  border-radius: 10px;
  background: var(--surface-raised);
  box-shadow: var(--shadow);
  color: inherit;
  position-area: bottom span-left;
  position-try-fallbacks: flip-inline;
}

[popover].above {
  position-area: top span-left;
}

[popover]:popover-open {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--space-2);
}
</style>
