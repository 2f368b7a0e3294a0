<script setup lang="ts">
import { Check, Menu } from '@lucide/vue';
import { shallowRef, useTemplateRef } from 'vue';
import { COMMAND_NAMES, COMMANDS, MENUS } from '../../src-solver/service/desktop/commands';
import type { FileRef } from '../../src-solver/service/desktop/platform';
import AppButton from '../components/AppButton.vue';
import { platform } from '../platform';
import { shortcutText } from '../platform/shortcuts';
import { useFilesStore } from '../stores/files';
import { useThemeStore } from '../stores/theme';
import { runCommand } from './commands';

const files = useFilesStore();
const theme = useThemeStore();
const menu = useTemplateRef('menu');
const recent = shallowRef<Required<FileRef>[]>([]);

function moveFocus(step: number): void {
  const items = [...(menu.value?.querySelectorAll('button') ?? [])];
  const index = items.findIndex((item) => item === document.activeElement);
  items.at((index + step) % items.length)?.focus();
}

async function toggled({ newState }: ToggleEvent): Promise<void> {
  if (newState !== 'open') return;
  moveFocus(1);
  recent.value = await platform.recentFiles();
}

function pick(action: () => unknown): void {
  menu.value?.hidePopover();
  action();
}
</script>

<template>
  <AppButton variant="quiet" :icon="Menu" label="Menu" popovertarget="menu" aria-haspopup="menu" />
  <div
    id="menu"
    ref="menu"
    popover
    role="menu"
    @toggle="toggled"
    @keydown.down.prevent="moveFocus(1)"
    @keydown.up.prevent="moveFocus(-1)"
  >
    <div v-for="title in MENUS" :key="title" role="group" :aria-label="title">
      <p class="hint" aria-hidden="true">{{ title }}</p>
      <button
        v-for="name in COMMAND_NAMES.filter((other) => COMMANDS[other].menu === title)"
        :key="name"
        role="menuitem"
        @click="pick(() => runCommand(name))"
      >
        <span>{{ COMMANDS[name].label }}</span>
        <Check v-if="name === `theme-${theme.choice}`" :size="14" aria-label="chosen" />
        <kbd class="hint" aria-hidden="true">{{ shortcutText(COMMANDS[name].shortcut) }}</kbd>
      </button>
    </div>
    <div v-if="recent.length > 0" role="group" aria-label="Recent files">
      <p class="hint" aria-hidden="true">Recent files</p>
      <button
        v-for="{ name, location } in recent"
        :key="location"
        role="menuitem"
        @click="pick(() => files.receive(platform.openRecent(location)))"
      >
        <span>{{ name }}</span>
      </button>
    </div>
  </div>
</template>

<style scoped>
[popover] {
  inset: 38px auto auto var(--space-2);
  width: 500px;
  padding: 0 6px var(--space-2);
  border: 1px solid var(--line);
  border-radius: 10px;
  background: var(--surface-raised);
  box-shadow: var(--shadow);
  color: inherit;
  columns: 2;
}

[role='group'] {
  break-inside: avoid;
}

p {
  padding: 10px 10px 2px;
  font-weight: 600;
}

button {
  display: flex;
  align-items: center;
  width: 100%;
  height: 26px;
  padding: 0 10px;
  border: 0;
  border-radius: var(--radius);
  background: none;
  text-align: left;
}

button:hover {
  background: var(--surface-hover);
}

span {
  flex: 1;
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}

kbd {
  font-family: inherit;
}
</style>
