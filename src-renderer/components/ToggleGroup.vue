<script setup lang="ts" generic="Value">
import { computed, useTemplateRef } from 'vue';
import type { Choice } from './choice';

const props = defineProps<{
  label: string;
  options: readonly Choice<Value>[];
  pressed: readonly Value[];
}>();
defineEmits<{ press: [value: Value] }>();
const group = useTemplateRef('group');

/** Tab stops at one button of the group, and the arrow keys reach the others. */
const tabStop = computed(() => {
  const enabled = props.options.filter(({ disabled }) => !disabled);
  return enabled.find(({ value }) => props.pressed.includes(value)) ?? enabled.at(0);
});

function moveFocus(step: number): void {
  const buttons = [...(group.value?.querySelectorAll<HTMLElement>('button:enabled') ?? [])];
  const index = buttons.findIndex((button) => button === document.activeElement);
  buttons.at((index + step) % buttons.length)?.focus();
}
</script>

<template>
  <div
    ref="group"
    role="group"
    :aria-label="label"
    @keydown.left.prevent="moveFocus(-1)"
    @keydown.right.prevent="moveFocus(1)"
  >
    <button
      v-for="(option, index) in options"
      :key="index"
      type="button"
      :aria-label="option.label"
      :aria-pressed="pressed.includes(option.value)"
      :tabindex="option === tabStop ? 0 : -1"
      :title="option.title"
      :disabled="option.disabled"
      @click="$emit('press', option.value)"
    >
      <slot :option :index>{{ option.label }}</slot>
    </button>
  </div>
</template>

<style scoped>
div {
  display: inline-flex;
  flex-wrap: wrap;
  gap: 1px;
  padding: 2px;
  border-radius: var(--radius);
  background: var(--surface-hover);
}

button {
  flex: auto;
  min-width: 26px;
  height: calc(var(--control-height) - 4px);
  padding: 0 var(--space-2);
  border: 0;
  border-radius: calc(var(--radius) - 2px);
  background: none;
  color: var(--text-muted);
  font-weight: 500;
  white-space: nowrap;
}

button:hover:enabled {
  color: var(--text);
}

button[aria-pressed='true'],
button[aria-pressed='true']:hover:enabled {
  background: var(--surface);
  box-shadow: 0 0 0 1px var(--line-strong);
  color: var(--accent);
}
</style>
