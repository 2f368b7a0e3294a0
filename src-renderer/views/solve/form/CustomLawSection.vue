<script setup lang="ts">
import { Pencil } from '@lucide/vue';
import { computed, ref } from 'vue';
import { collect } from '../../../../src-solver/base/problems';
import type { SystemDocument } from '../../../../src-solver/case/document';
import { withLaw } from '../../../../src-solver/case/switch';
import { nameParts } from '../../../../src-solver/formula/names';
import { formulaToTex, nameToTex } from '../../../../src-solver/formula/tex';
import { formulaNames } from '../../../../src-solver/systems/custom/spec';
import AppButton from '../../../components/AppButton.vue';
import AppDialog from '../../../components/AppDialog.vue';
import CustomLawEditor from '../../../components/custom/CustomLawEditor.vue';
import { toDraft } from '../../../components/custom/law-draft';
import NoticeBox from '../../../components/NoticeBox.vue';
import QuantitySymbol from '../../../components/QuantitySymbol.vue';
import TexFormula from '../../../components/TexFormula.vue';
import { useCaseStore } from '../../../stores/case';
import CaseField from './CaseField.vue';

const cases = useCaseStore();
const isEditing = ref(false);
const law = computed(() => toDraft(cases.document.system));

const equations = computed(() =>
  law.value.variables.map((name, index) => {
    const flux = collect([], () =>
      formulaToTex(law.value.flux[index] ?? '', formulaNames(law.value)),
    );
    return `\\partial_t ${nameToTex(name)} + \\partial_x \\left(${flux ?? '?'}\\right) = 0`;
  }),
);
const fault = computed(() =>
  cases.problems.find(({ field = '' }) => /^system(?!\.parameters\.)/.test(field)),
);

function edit(system: SystemDocument): void {
  cases.edit(withLaw(cases.document, system), 'system');
}
</script>

<template>
  <div class="equations">
    <TexFormula v-for="(tex, index) in equations" :key="index" :tex="`\\displaystyle ${tex}`" />
  </div>
  <NoticeBox v-if="fault && !isEditing" kind="error">{{ fault.message }}</NoticeBox>
  <div v-if="Object.keys(law.parameters).length > 0" class="parameters">
    <CaseField
      v-for="(_, key) in law.parameters"
      :key
      :path="`system.parameters.${key}`"
      :label="`Parameter ${key}`"
      inline
    >
      <template #label
        ><QuantitySymbol :quantity="{ key, title: key, ...nameParts(key) }"
      /></template>
    </CaseField>
  </div>
  <AppButton :icon="Pencil" @click="isEditing = true">Edit the law…</AppButton>
  <AppDialog v-if="isEditing" title="Your own conservation law" wide @close="isEditing = false">
    <CustomLawEditor
      :model-value="cases.document.system"
      :problems="cases.problems"
      @update:model-value="edit"
    />
    <template #actions>
      <AppButton variant="primary" @click="isEditing = false">Done</AppButton>
    </template>
  </AppDialog>
</template>

<style scoped>
.equations {
  display: grid;
  gap: var(--space-1);
  padding-block: var(--space-1);
  overflow: auto hidden;
  white-space: nowrap;
}

.parameters {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: var(--space-2);
  align-items: start;
}
</style>
