<script setup lang="ts">
import { computed } from 'vue';
import { describeProblem, type Problem } from '../../../src-solver/base/errors';
import type { SystemDocument } from '../../../src-solver/case/document';
import { nameToTex } from '../../../src-solver/formula/tex';
import { formulaNames } from '../../../src-solver/systems/custom/spec';
import NoticeBox from '../NoticeBox.vue';
import EntropyFields from './EntropyFields.vue';
import FormulaField from './FormulaField.vue';
import {
  fromDraft,
  renamed,
  toDraft,
  withoutVariable,
  withVariable,
  type LawDraft,
} from './law-draft';
import LawChecks from './LawChecks.vue';
import LawGroup from './LawGroup.vue';
import LawRow from './LawRow.vue';
import NamedValues from './NamedValues.vue';
import NameField from './NameField.vue';
import PrimitiveFields from './PrimitiveFields.vue';
import WallSigns from './WallSigns.vue';

const props = defineProps<{
  /** Those of the whole case: the law is checked at its initial states. */
  problems: readonly Problem[];
  /** The case's own parameters, which the law may name too. */
  caseParameters: readonly string[];
}>();
const system = defineModel<SystemDocument>({ required: true });

const LISTS = [
  {
    key: 'speeds',
    title: 'Wave speeds',
    hint: 'Bounds of your own, in place of those found from the flux.',
    item: 'speed',
    label: 'Speed',
    before: '\\lambda =',
    after: '',
  },
  {
    key: 'positive',
    title: 'Positive quantities',
    hint: 'The safeguard keeps these above 0.',
    item: 'quantity',
    label: 'Quantity',
    before: '',
    after: '> 0',
  },
] as const;

const law = computed({
  get: () => toDraft(system.value),
  set: (draft) => (system.value = fromDraft(draft)),
});
const names = computed(() => [...formulaNames(law.value), ...props.caseParameters]);
/** What has no field here to be shown in. */
const elsewhere = computed(() =>
  props.problems.filter(({ field }) => !field?.startsWith('system.')),
);

function problemAt(key: string): Problem | undefined {
  return props.problems.find(({ field }) => field === `system.${key}`);
}

function set<Key extends keyof LawDraft>(key: Key, value: LawDraft[Key]): void {
  law.value = { ...law.value, [key]: value };
}

/** A file may lack a flux for some variable. */
function setFlux(index: number, text: string): void {
  const { variables, flux } = law.value;
  set(
    'flux',
    variables.map((_, k) => (k === index ? text : (flux[k] ?? ''))),
  );
}
</script>

<template>
  <div class="editor">
    <LawChecks :law :problems />
    <NoticeBox v-if="elsewhere.length > 0" kind="warning">
      The checks wait for the rest of the case. {{ describeProblem(elsewhere[0]) }}
    </NoticeBox>
    <LawGroup
      title="Equations"
      hint="Each conserved variable, and its flux. That is all that a law needs."
      item="a variable"
      :count="law.variables.length"
      :error="(problemAt('variables') ?? problemAt('flux'))?.message"
      @add="law = withVariable(law, names)"
    >
      <LawRow
        v-for="(name, index) in law.variables"
        :key="index"
        :removes="law.variables.length > 1 ? `variable ${name}` : undefined"
        @remove="law = withoutVariable(law, index)"
      >
        <template #name>
          <NameField
            :label="`Name of variable ${index + 1}`"
            :name
            :names
            @rename="law = renamed(law, name, $event)"
          />
        </template>
        <FormulaField
          :label="`Flux of ${name}`"
          :names
          :problem="problemAt(`flux.${index}`)"
          :placeholder="`The flux, such as ${name}^2/2`"
          :before="`\\partial_t ${nameToTex(name)} + \\partial_x \\left(`"
          after="\right) = 0"
          :model-value="law.flux[index] ?? ''"
          @update:model-value="setFlux(index, $event)"
        />
      </LawRow>
    </LawGroup>
    <NamedValues
      v-model="law"
      section="parameters"
      title="Parameters"
      hint="Numbers that a study can vary."
      item="parameter"
      :names
      :problem-at
    />
    <NamedValues
      v-model="law"
      section="definitions"
      title="Definitions"
      hint="Names for formulas that recur, such as a pressure."
      item="definition"
      :names
      :problem-at
    />
    <PrimitiveFields v-model="law" :names :problem-at />
    <EntropyFields v-model="law" :names :problem-at />
    <LawGroup
      v-for="{ key, title, hint, item, label, before, after } in LISTS"
      :key
      :title
      :hint
      :item="`a ${item}`"
      :count="law[key].length"
      :error="problemAt(key)?.message"
      @add="set(key, [...law[key], ''])"
    >
      <LawRow
        v-for="(text, index) in law[key]"
        :key="index"
        :removes="`${item} ${index + 1}`"
        @remove="set(key, law[key].toSpliced(index, 1))"
      >
        <template #name
          ><span class="hint">{{ label }} {{ index + 1 }}</span></template
        >
        <FormulaField
          :label="`${label} ${index + 1}`"
          :names
          :problem="problemAt(`${key}.${index}`)"
          :before
          :after
          :model-value="text"
          @update:model-value="set(key, law[key].with(index, $event))"
        />
      </LawRow>
    </LawGroup>
    <LawGroup
      title="Walls"
      hint="A wall is a mirror, in which a momentum changes sign."
      :error="problems.find(({ field }) => field?.startsWith('system.reflected'))?.message"
    >
      <WallSigns
        :variables="law.variables"
        :model-value="law.reflected"
        @update:model-value="set('reflected', $event)"
      />
    </LawGroup>
  </div>
</template>

<style scoped>
.editor {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--space-3);
}
</style>
