<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { computed, nextTick, useTemplateRef } from 'vue';
import { MOST_PARAMETERS } from '../../../../src-solver/case/parameters';
import type { System } from '../../../../src-solver/systems/system';
import AppButton from '../../../components/AppButton.vue';
import { useCaseStore } from '../../../stores/case';
import FoldedFields from './FoldedFields.vue';
import { withNewParameter, withoutParameter } from './parameter-edits';
import ParameterRow from './ParameterRow.vue';

const props = defineProps<{ system?: System }>();
const cases = useCaseStore();
const [list, footer] = [useTemplateRef('list'), useTemplateRef('footer')];
const names = computed(() =>
  Object.keys(cases.document.parameters ?? {}).slice(0, 2 * MOST_PARAMETERS),
);

async function add(): Promise<void> {
  cases.edit(withNewParameter(cases.document, props.system));
  await nextTick();
  const name = list.value?.lastElementChild?.querySelector('textarea');
  name?.focus();
  name?.select();
}

function remove(name: string): void {
  cases.edit(withoutParameter(cases.document, name));
  footer.value?.querySelector('button')?.focus();
}
</script>

<template>
  <FoldedFields title="Named parameters" :paths="['parameters']">
    <div v-if="names.length > 0" ref="list" class="list">
      <ParameterRow
        v-for="(name, index) in names"
        :key="index"
        :name
        :index
        :system
        @remove="remove(name)"
      />
    </div>
    <div ref="footer" class="footer">
      <p class="hint">Any number or formula may name them, and a study can vary them.</p>
      <AppButton
        :icon="Plus"
        label="Add parameter"
        :disabled="names.length >= MOST_PARAMETERS"
        @click="add"
      >
        Add
      </AppButton>
    </div>
  </FoldedFields>
</template>

<style scoped>
.list,
.footer {
  --control-height: 24px;
}

.list {
  display: grid;
  gap: 3px;
}

.footer {
  display: flex;
  gap: var(--space-2);
  align-items: start;
  justify-content: space-between;
}
</style>
