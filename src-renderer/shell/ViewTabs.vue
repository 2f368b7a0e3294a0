<script setup lang="ts">
import { useTemplateRef, watch } from 'vue';
import { useViewStore } from '../stores/view';
import { VIEWS } from '../views/views';

const view = useViewStore();
const list = useTemplateRef('list');

function moveTo(index: number): void {
  const wrapped = (index + VIEWS.length) % VIEWS.length;
  view.show(VIEWS[wrapped].name);
  list.value?.querySelectorAll('button')[wrapped].focus();
}

// A view that leaves takes the focus with it.
watch(
  () => view.current,
  () => {
    if (document.activeElement !== document.body) return;
    list.value?.querySelector<HTMLElement>('[aria-selected=true]')?.focus();
  },
  { flush: 'post' },
);
</script>

<template>
  <nav ref="list" role="tablist" aria-label="Views">
    <button
      v-for="({ name, title }, index) in VIEWS"
      :id="`tab-${name}`"
      :key="name"
      type="button"
      role="tab"
      aria-controls="view"
      :aria-selected="name === view.current"
      :tabindex="name === view.current ? 0 : -1"
      @click="view.show(name)"
      @keydown.left="moveTo(index - 1)"
      @keydown.right="moveTo(index + 1)"
    >
      {{ title }}
    </button>
  </nav>
</template>

<style scoped>
nav {
  display: flex;
  align-self: stretch;
}

button {
  padding: 0 var(--space-3);
  border: 0;
  outline-offset: -4px;
  background: none;
  color: var(--text-muted);
  font-weight: 500;
}

button:hover {
  color: var(--text);
}

button[aria-selected='true'] {
  box-shadow: inset 0 -2px var(--accent);
  color: var(--text);
}
</style>
