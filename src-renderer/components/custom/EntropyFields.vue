<script setup lang="ts">
import { computed, ref } from 'vue';
import type { Problem } from '../../../src-solver/base/errors';
import FormulaField from './FormulaField.vue';
import type { LawDraft } from './law-draft';
import LawGroup from './LawGroup.vue';
import LawRow from './LawRow.vue';

defineProps<{ names: readonly string[]; problemAt: (key: string) => Problem | undefined }>();
const law = defineModel<LawDraft>({ required: true });

const FIELDS = [
  { key: 'entropy', label: 'Entropy', before: 'S =' },
  { key: 'entropyFlux', label: 'Entropy flux', before: 'F =' },
] as const;

/** An empty field is left out of the law, but stays in sight. */
const isAskedFor = ref(false);
const isShown = computed(() => isAskedFor.value || FIELDS.some(({ key }) => key in law.value));

function set(key: string, text: string): void {
  isAskedFor.value = true;
  law.value = { ...law.value, [key]: text || undefined };
}

function remove(): void {
  isAskedFor.value = false;
  law.value = { ...law.value, entropy: undefined, entropyFlux: undefined };
}
</script>

<template>
  <LawGroup
    title="Entropy"
    hint="A convex function that only shocks change, and its flux."
    :item="isShown ? undefined : 'an entropy'"
    @add="isAskedFor = true"
  >
    <LawRow
      v-for="{ key, label, before } in isShown ? FIELDS : []"
      :key
      :removes="key === 'entropy' ? 'the entropy' : undefined"
      @remove="remove"
    >
      <template #name
        ><span class="hint">{{ label }}</span></template
      >
      <FormulaField
        :label
        :names
        :problem="problemAt(key)"
        :before
        :placeholder="law.variables.length === 1 ? 'Optional for a scalar law' : undefined"
        :model-value="law[key] ?? ''"
        @update:model-value="set(key, $event)"
      />
    </LawRow>
  </LawGroup>
</template>
