<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { computed, nextTick, useTemplateRef } from 'vue';
import { LIMITS } from '../../../../src-solver/base/limits';
import { DEFAULTS } from '../../../../src-solver/case/defaults';
import { completeSchemes } from '../../../../src-solver/case/schemes';
import { schemeLooks } from '../../../../src-solver/plots/scheme-look';
import type { System } from '../../../../src-solver/systems/system';
import AppButton from '../../../components/AppButton.vue';
import FormSection from '../../../components/FormSection.vue';
import { useCaseStore } from '../../../stores/case';
import { withNewScheme } from './edits';
import SchemeCard from './SchemeCard.vue';

defineProps<{ system?: System }>();
const cases = useCaseStore();
const list = useTemplateRef('list');

const schemes = computed(() => cases.document.schemes.slice(0, 2 * LIMITS.schemes));
// A style follows from the fluxes alone, so it is known while another field is at fault.
const looks = computed(() => {
  const { mean, safeguard } = DEFAULTS;
  const law = { hasEntropy: true, isNonConvex: false };
  return schemeLooks(
    completeSchemes(
      schemes.value.map(({ flux }) => ({ ...(flux && { flux }), mean, safeguard })),
      law,
    ),
  );
});

async function add(): Promise<void> {
  cases.edit(withNewScheme(cases.document));
  await nextTick();
  list.value?.lastElementChild?.querySelector('select')?.focus();
}

async function remove(index: number): Promise<void> {
  cases.edit({ ...cases.document, schemes: cases.document.schemes.toSpliced(index, 1) });
  await nextTick();
  // The button that had the focus may be gone.
  list.value?.closest('section')?.querySelector('button')?.focus();
}
</script>

<template>
  <FormSection title="Schemes">
    <template #actions>
      <AppButton :icon="Plus" :disabled="schemes.length >= LIMITS.schemes" @click="add">
        Add scheme
      </AppButton>
    </template>
    <div ref="list" class="list">
      <SchemeCard
        v-for="(scheme, index) in schemes"
        :key="index"
        :scheme
        :index
        :system
        :look="looks[index].style"
        :is-only="schemes.length === 1"
        @remove="remove(index)"
      />
    </div>
    <details v-if="system?.whyNoRoe" class="hint">
      <summary>Why is there no ES-Roe?</summary>
      {{ system.whyNoRoe }}
    </details>
  </FormSection>
</template>

<style scoped>
.list {
  display: grid;
  gap: var(--space-2);
}
</style>
