<script setup lang="ts">
import { CircleCheck, CircleDashed, CircleX } from '@lucide/vue';
import { computed } from 'vue';
import type { Problem } from '../../../src-solver/base/errors';

const props = defineProps<{ problems: readonly Problem[] }>();

const CHECKS = [
  {
    field: 'system.entropy',
    title: 'The entropy is convex',
    why: 'It must curve upwards in every direction, as an energy does. Only then does dissipation lower it.',
  },
  {
    field: 'system.entropyFlux',
    title: 'The entropy flux belongs to it',
    why: 'Smooth solutions must conserve S with the flux F. That is dF = v·df, where v is the gradient of S.',
  },
  {
    field: 'system.speeds',
    title: 'The speeds enclose all waves',
    why: 'They set the time step and the dissipation. Wider ones are safe but smear the solution.',
  },
];
const ICONS = { passed: CircleCheck, failed: CircleX, waiting: CircleDashed };

const checks = computed(() =>
  CHECKS.map((check) => {
    const hasFailed = props.problems.some(({ field, span }) => field === check.field && !span);
    const outcome = hasFailed ? 'failed' : props.problems.length > 0 ? 'waiting' : 'passed';
    return { ...check, outcome } as const;
  }),
);
</script>

<template>
  <ul aria-label="Checks at the initial states">
    <li v-for="{ title, why, outcome } in checks" :key="title" :class="outcome">
      <component :is="ICONS[outcome]" class="icon" :size="15" aria-hidden="true" />
      <div>
        {{ title }}<span class="visually-hidden">: {{ outcome }}</span>
        <p class="hint">{{ why }}</p>
      </div>
    </li>
  </ul>
</template>

<style scoped>
ul {
  display: grid;
  grid-template-columns: repeat(3, minmax(0, 1fr));
  gap: var(--space-3);
  padding: var(--space-2) var(--space-3);
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--surface);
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

.failed {
  color: var(--danger);
}

.waiting {
  color: var(--text-muted);
}
</style>
