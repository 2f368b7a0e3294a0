<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { LIMITS } from '../../../src-solver/base/limits';
import AppButton from '../AppButton.vue';

defineProps<{
  title: string;
  hint: string;
  /** What the button adds, such as "a variable", and how many of them there are. */
  item?: string;
  count?: number;
  error?: string;
}>();
defineEmits<{ add: [] }>();
</script>

<template>
  <section :aria-label="title">
    <header>
      <h3>{{ title }}</h3>
      <p class="hint">{{ hint }}</p>
      <AppButton
        v-if="item"
        variant="quiet"
        :icon="Plus"
        :label="`Add ${item}`"
        :disabled="count === LIMITS.customVariables"
        @click="$emit('add')"
      />
    </header>
    <slot />
    <p v-if="error" class="hint error" role="alert">{{ error }}</p>
  </section>
</template>

<style scoped>
section {
  display: grid;
  gap: var(--space-1);
}

header {
  display: flex;
  gap: var(--space-2);
  align-items: baseline;
}

header button {
  align-self: center;
  margin-block: -4px;
}

h3 {
  font-size: inherit;
  font-weight: 600;
  white-space: nowrap;
}

header .hint {
  flex: 1;
}

.error {
  color: var(--danger);
}
</style>
