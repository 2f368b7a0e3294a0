<script setup lang="ts">
import { Moon, Redo2, Sun, Undo2 } from '@lucide/vue';
import { computed } from 'vue';
import AppButton from '../components/AppButton.vue';
import { useCaseStore } from '../stores/case';
import { useFilesStore } from '../stores/files';
import { useThemeStore } from '../stores/theme';
import { useViewStore } from '../stores/view';

const [cases, files] = [useCaseStore(), useFilesStore()];
const [theme, view] = [useThemeStore(), useViewStore()];
const hasUndo = computed(() => view.current === 'solve' || view.current === 'figure');
</script>

<template>
  <p class="title" :title="cases.origin.file?.location">{{ files.title }}</p>
  <span
    class="dot"
    :class="{ dirty: cases.dirty }"
    role="img"
    :aria-hidden="!cases.dirty"
    aria-label="Unsaved changes"
    title="Unsaved changes"
  />
  <AppButton
    variant="quiet"
    :icon="Undo2"
    label="Undo"
    :disabled="!cases.canUndo || !hasUndo"
    @click="cases.undo"
  />
  <AppButton
    variant="quiet"
    :icon="Redo2"
    label="Redo"
    :disabled="!cases.canRedo || !hasUndo"
    @click="cases.redo"
  />
  <AppButton
    variant="quiet"
    :icon="theme.dark ? Sun : Moon"
    :label="theme.dark ? 'Light theme' : 'Dark theme'"
    @click="theme.choice = theme.dark ? 'light' : 'dark'"
  />
</template>

<style scoped>
.title {
  flex: 1;
  overflow: hidden;
  color: var(--text-muted);
  text-align: right;
  text-overflow: ellipsis;
  white-space: nowrap;
}

.dot {
  flex: none;
  width: 7px;
  height: 7px;
  margin: 0 var(--space-2) 0 2px;
  visibility: hidden;
  border-radius: 50%;
  background: var(--accent);
}

.dirty {
  visibility: visible;
}
</style>
