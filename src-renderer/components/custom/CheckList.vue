<script setup lang="ts">
import { CircleAlert, CircleCheck, CircleDashed, CircleX, Info } from '@lucide/vue';

export interface Check {
  title: string;
  outcome: 'passed' | 'limited' | 'failed' | 'waiting' | 'note';
  note: string;
}

defineProps<{ label: string; checks: readonly Check[] }>();

const ICONS = {
  passed: CircleCheck,
  limited: CircleAlert,
  failed: CircleX,
  waiting: CircleDashed,
  note: Info,
};
</script>

<template>
  <ul :aria-label="label">
    <li v-for="{ title, note, outcome } in checks" :key="title" :class="outcome">
      <component :is="ICONS[outcome]" class="icon" :size="15" aria-hidden="true" />
      <div>
        {{ title }}<span class="visually-hidden">: {{ outcome }}</span>
        <p class="hint">{{ note }}</p>
      </div>
    </li>
  </ul>
</template>

<style scoped>
ul {
  display: grid;
  gap: var(--space-1) var(--space-3);
  margin: 0;
  padding: 0;
}

li {
  display: flex;
  gap: 6px;
  font-weight: 500;
}

.hint {
  font-weight: 400;
}

.icon {
  flex: none;
  margin-top: 2px;
}

.passed .icon {
  color: var(--accent);
}

.limited .icon {
  color: var(--warning);
}

.failed {
  color: var(--danger);
}

.waiting,
.note .icon {
  color: var(--text-muted);
}
</style>
