<script setup lang="ts">
import { FilePlus, Pencil } from '@lucide/vue';
import { computed, nextTick, ref, useTemplateRef } from 'vue';
import { collect } from '../../../../src-solver/base/problems';
import type { CaseDocument, SystemDocument } from '../../../../src-solver/case/document';
import { BLANK_LAW, LAW_EXAMPLES, withLaw } from '../../../../src-solver/case/law-edits';
import { nameParts } from '../../../../src-solver/formula/names';
import { formulaToTex, nameToTex } from '../../../../src-solver/formula/tex';
import { formulaNames } from '../../../../src-solver/systems/custom/spec';
import AppButton from '../../../components/AppButton.vue';
import AppDialog from '../../../components/AppDialog.vue';
import CustomLawEditor from '../../../components/custom/CustomLawEditor.vue';
import { toDraft } from '../../../components/custom/law-draft';
import NoticeBox from '../../../components/NoticeBox.vue';
import QuantitySymbol from '../../../components/QuantitySymbol.vue';
import SelectField from '../../../components/SelectField.vue';
import TexFormula from '../../../components/TexFormula.vue';
import { useCaseStore } from '../../../stores/case';
import CaseField from './CaseField.vue';

const cases = useCaseStore();
const isEditing = ref(false);
const editor = useTemplateRef('editor');
const law = computed(() => toDraft(cases.document.system));

const caseParameters = computed(() => Object.keys(cases.document.parameters ?? {}));

const equations = computed(() =>
  law.value.variables.map((name, index) => {
    const flux = collect([], () =>
      formulaToTex(law.value.flux[index] ?? '', [
        ...formulaNames(law.value),
        ...caseParameters.value,
      ]),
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

const STARTS = [
  { value: -1, label: 'Start from…', disabled: true },
  { value: 0, label: 'A blank law' },
  ...LAW_EXAMPLES.map(({ title }, k) => ({ value: k + 1, label: title, group: 'Examples' })),
];
/** Each start makes the editor anew, so that nothing half typed is left in it. */
const starts = ref(0);

async function start(choice: number): Promise<void> {
  const document: CaseDocument = LAW_EXAMPLES[choice - 1]?.document ?? BLANK_LAW;
  cases.edit(document);
  starts.value++;
  isEditing.value = true;
  await nextTick();
  editor.value?.querySelector<HTMLElement>('[aria-label^="Flux of"]')?.focus();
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
  <div class="buttons">
    <AppButton :icon="Pencil" @click="isEditing = true">Edit the law…</AppButton>
    <AppButton :icon="FilePlus" @click="start(0)">New law…</AppButton>
  </div>
  <AppDialog v-if="isEditing" title="Your own conservation law" wide @close="isEditing = false">
    <div ref="editor">
      <CustomLawEditor
        :key="starts"
        :model-value="cases.document.system"
        :problems="cases.problems"
        :case-parameters
        @update:model-value="edit"
      />
    </div>
    <template #actions>
      <SelectField
        :key="starts"
        class="starts"
        label="Start from"
        hide-label
        :options="STARTS"
        :model-value="-1"
        @update:model-value="start"
      />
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

.starts {
  margin-right: auto;
}

.buttons,
.parameters {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: var(--space-2);
  align-items: start;
}
</style>
