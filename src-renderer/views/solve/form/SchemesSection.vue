<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { computed, nextTick, ref, useTemplateRef } from 'vue';
import { LIMITS } from '../../../../src-solver/base/limits';
import { lawTraits } from '../../../../src-solver/case/law-traits';
import { completeSchemes } from '../../../../src-solver/case/schemes';
import { schemesOf } from '../../../../src-solver/case/switch';
import { schemeLooks } from '../../../../src-solver/plots/scheme-look';
import type { LawTraits } from '../../../../src-solver/schemes/method';
import type { System } from '../../../../src-solver/systems/system';
import AppButton from '../../../components/AppButton.vue';
import FormSection from '../../../components/FormSection.vue';
import NoticeBox from '../../../components/NoticeBox.vue';
import { useCaseStore } from '../../../stores/case';
import FoldedFields from './FoldedFields.vue';
import { methodOf, withScheme } from './scheme-edits';
import SchemeCard from './SchemeCard.vue';

const props = defineProps<{ system?: System }>();
const cases = useCaseStore();
const list = useTemplateRef('list');

const schemes = computed(() => schemesOf(cases.document).slice(0, 2 * LIMITS.schemes));
/** Whether the flux is convex depends on the data. While they are at fault, it is as it was. */
const law = computed((last?: LawTraits): LawTraits => {
  const { system } = props;
  if (system && cases.current) return lawTraits(cases.current, system);
  return { hasEntropy: !system?.whyNoEntropy, isNonConvex: last?.isNonConvex ?? false };
});
// A style follows from the method alone, so it is known while another field is at fault.
const looks = computed(() =>
  schemeLooks(
    cases.current?.schemes ??
      completeSchemes(
        schemes.value.map((scheme) => ({ ...methodOf(scheme, law.value), safeguard: true })),
        law.value,
      ),
  ),
);

async function add(): Promise<void> {
  cases.edit(withScheme(cases.document, schemes.value.length, {}));
  await nextTick();
  list.value?.lastElementChild?.querySelector('select')?.focus();
}

/** A removal makes the cards anew, or the next scheme would take over an unfolded one. */
const removals = ref(0);

async function remove(index: number): Promise<void> {
  removals.value++;
  cases.edit(withScheme(cases.document, index));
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
        :key="`${removals}-${index}`"
        :scheme
        :index
        :law
        :system
        :look="looks[index].style"
        :is-only="schemes.length === 1"
        @remove="remove(index)"
      />
    </div>
    <NoticeBox v-if="cases.problemAt('schemes')" kind="error">
      {{ cases.problemAt('schemes') }}
    </NoticeBox>
    <FoldedFields v-if="system?.whyNoRoe" title="Why is there no Roe flux?" :paths="[]">
      <p class="hint">{{ system.whyNoRoe }}</p>
    </FoldedFields>
  </FormSection>
</template>

<style scoped>
.list {
  display: grid;
  gap: var(--space-2);
}
</style>
