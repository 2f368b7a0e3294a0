<script setup lang="ts">
import { computed, defineAsyncComponent } from 'vue';
import NoticeStack from './components/NoticeStack.vue';
import { platform } from './platform';
import AppMenu from './shell/AppMenu.vue';
import ColumnChooser from './shell/ColumnChooser.vue';
import DocumentBar from './shell/DocumentBar.vue';
import DropHint from './shell/DropHint.vue';
import UnsavedDialog from './shell/UnsavedDialog.vue';
import ViewTabs from './shell/ViewTabs.vue';
import { useTableImportStore } from './stores/table-import';
import { useViewStore } from './stores/view';
import { VIEWS } from './views/views';

const HelpDialog = defineAsyncComponent(() => import('./shell/HelpDialog.vue'));

const view = useViewStore();
const tables = useTableImportStore();
const shown = computed(() => VIEWS.find(({ name }) => name === view.current)?.component);
</script>

<template>
  <div class="app">
    <header>
      <AppMenu v-if="!platform.hasNativeMenu" />
      <ViewTabs />
      <NoticeStack brief />
      <DocumentBar />
    </header>
    <main id="view" role="tabpanel" :aria-labelledby="`tab-${view.current}`">
      <KeepAlive><component :is="shown" /></KeepAlive>
    </main>
    <NoticeStack />
    <UnsavedDialog />
    <ColumnChooser v-if="tables.question" :key="tables.question.name" :question="tables.question" />
    <HelpDialog v-if="view.helpPage" :page="view.helpPage" @close="view.helpPage = undefined" />
    <DropHint />
  </div>
</template>

<style scoped>
.app {
  display: grid;
  grid-template: 40px minmax(0, 1fr) auto / minmax(0, 1fr);
  height: 100%;
}

header {
  display: flex;
  gap: var(--space-1);
  align-items: center;
  padding: 0 var(--space-2);
  border-bottom: 1px solid var(--line);
  background: var(--surface-side);
}
</style>
