<template>
  <div class="layout">
    <!-- The stage comes first for the keyboard: it has a few controls, and the form dozens. -->
    <div class="stage"><slot /></div>
    <aside class="sidebar" aria-label="Settings"><slot name="sidebar" /></aside>
  </div>
</template>

<style scoped>
.layout {
  display: grid;
  grid-template: minmax(0, 1fr) / var(--sidebar-width) minmax(0, 1fr);
  height: 100%;
}

.sidebar {
  position: relative;
  order: -1;
  overflow-y: auto;
  border-right: 1px solid var(--line);
  background: var(--surface-side);
}

.stage {
  position: relative;
  display: flex;
  flex-direction: column;
  gap: var(--space-2);
  padding: var(--space-3) var(--space-4);
  overflow: auto;
}
</style>
