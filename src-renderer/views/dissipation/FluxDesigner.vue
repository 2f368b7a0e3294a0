<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { computed } from 'vue';
import type { Problem } from '../../../src-solver/base/errors';
import { LIMITS } from '../../../src-solver/base/limits';
import { collect } from '../../../src-solver/base/problems';
import { DEFAULTS } from '../../../src-solver/case/defaults';
import { ownFluxWarnings } from '../../../src-solver/case/own-flux-warnings';
import { schemesOf } from '../../../src-solver/case/switch';
import { formulaToTex } from '../../../src-solver/formula/tex';
import { renameIn } from '../../../src-solver/formula/tokens';
import { designedScheme, verdictsOn } from '../../../src-solver/plots/flux-verdicts';
import {
  coefficientsOf,
  FLUX_EXAMPLES,
  inPlainNames,
} from '../../../src-solver/schemes/typed-dissipation';
import AppButton from '../../components/AppButton.vue';
import CheckList, { type Check } from '../../components/custom/CheckList.vue';
import FormulaInput from '../../components/custom/FormulaInput.vue';
import FormSection from '../../components/FormSection.vue';
import NoticeBox from '../../components/NoticeBox.vue';
import SelectField from '../../components/SelectField.vue';
import TexFormula from '../../components/TexFormula.vue';
import { useCaseStore } from '../../stores/case';
import { useDissipationStore } from '../../stores/dissipation';
import { useViewStore } from '../../stores/view';

const [store, cases, view] = [useDissipationStore(), useCaseStore(), useViewStore()];

const EXAMPLES = [
  { value: '', label: 'Examples…', disabled: true },
  ...FLUX_EXAMPLES.map(({ name, formula }) => ({ value: formula, label: name })),
];
const OUTCOMES = { all: 'passed', some: 'limited', none: 'failed' } as const;

const reading = computed(() => {
  const faults: Problem[] = [];
  const isBlank = store.custom.trim() === '';
  const dissipation = isBlank ? undefined : collect(faults, () => coefficientsOf(store.custom));
  return { dissipation, fault: faults.at(0) };
});

function typeset(): string {
  const text = renameIn(renameIn(inPlainNames(store.custom), 'nuL', 'nu_L'), 'nuR', 'nu_R');
  return `d = ${formulaToTex(text, ['nu', 'nu_L', 'nu_R', 'omega'])}`;
}

const design = computed(() => {
  const { dissipation } = reading.value;
  if (!dissipation) return undefined;
  const { omega } = store.current;
  const { stepper, cfl } = cases.current?.time ?? DEFAULTS;
  return {
    tex: collect([], typeset),
    scheme: designedScheme(dissipation, omega),
    checks: verdictsOn(dissipation, store.current).map(({ title, holdsFor, where }): Check => ({
      title,
      outcome: OUTCOMES[holdsFor],
      // A range stays on one line.
      note: where.replaceAll(' ≤ ', '\u00a0≤\u00a0'),
    })),
    warnings: ownFluxWarnings({ dissipation, omega, reconstruction: 'none' }, stepper, cfl),
  };
});

function add(): void {
  if (!design.value) return;
  cases.edit({ ...cases.document, schemes: [...schemesOf(cases.document), design.value.scheme] });
  view.show('solve');
}
</script>

<template>
  <FormSection title="Your own flux">
    <template #actions>
      <SelectField
        class="examples"
        label="Example of a flux"
        hide-label
        :options="EXAMPLES"
        :model-value="EXAMPLES.some(({ value }) => value === store.custom) ? store.custom : ''"
        @update:model-value="store.custom = $event"
      />
    </template>
    <FormulaInput
      v-model="store.custom"
      label="Your own d(ν)"
      placeholder="d(ν), such as (1 + nu^2)/2"
      :hint="design ? undefined : 'A polynomial in nu. It may name nuL, nuR and omega.'"
      :fault="reading.fault"
    />
    <template v-if="design">
      <TexFormula v-if="design.tex" class="typeset" :tex="design.tex" />
      <CheckList label="Properties of your flux" :checks="design.checks" />
      <AppButton
        variant="primary"
        :icon="Plus"
        :disabled="schemesOf(cases.document).length >= LIMITS.schemes"
        @click="add"
      >
        Add to the case
      </AppButton>
      <NoticeBox v-for="{ message } in design.warnings" :key="message" kind="warning">
        {{ message }}
      </NoticeBox>
    </template>
  </FormSection>
</template>

<style scoped>
.examples.examples {
  width: 55%;
}

.typeset {
  padding-block: 3px;
  overflow: auto hidden;
  white-space: nowrap;
}
</style>
