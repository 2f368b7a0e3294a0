<script setup lang="ts">
import { computed } from 'vue';
import type { Problem } from '../../../src-solver/base/errors';
import { nameToTex } from '../../../src-solver/formula/tex';
import TextField from '../TextField.vue';
import FormulaField from './FormulaField.vue';
import { freshName, renamed, without, type LawDraft } from './law-draft';
import LawGroup from './LawGroup.vue';
import LawRow from './LawRow.vue';
import NameField from './NameField.vue';

const props = defineProps<{
  section: 'parameters' | 'definitions';
  title: string;
  hint: string;
  item: string;
  names: readonly string[];
  problemAt: (key: string) => Problem | undefined;
}>();
const law = defineModel<LawDraft>({ required: true });

const entries = computed(() => law.value[props.section]);

function set(name: string, text: string): void {
  law.value = { ...law.value, [props.section]: { ...entries.value, [name]: text } };
}
</script>

<template>
  <LawGroup
    :title
    :hint
    :item="`a ${item}`"
    :count="Object.keys(entries).length"
    @add="set(freshName(names, 'a'), '1')"
  >
    <LawRow
      v-for="(value, name, index) in entries"
      :key="index"
      :removes="`${item} ${name}`"
      @remove="law = { ...law, [section]: without(entries, name) }"
    >
      <template #name>
        <NameField
          :label="`Name of ${item} ${index + 1}`"
          :name
          :names
          @rename="law = renamed(law, name, $event)"
        />
      </template>
      <TextField
        v-if="section === 'parameters'"
        class="number"
        :label="`Value of ${name}`"
        hide-label
        monospace
        :error="problemAt(`${section}.${name}`)?.message"
        :model-value="String(value)"
        @update:model-value="set(name, $event)"
      />
      <FormulaField
        v-else
        :label="`Value of ${name}`"
        :names
        :problem="problemAt(`${section}.${name}`)"
        :before="`${nameToTex(name)} =`"
        :model-value="String(value)"
        @update:model-value="set(name, $event)"
      />
    </LawRow>
  </LawGroup>
</template>

<style scoped>
.number {
  width: calc((100% - var(--space-3)) / 2);
}
</style>
