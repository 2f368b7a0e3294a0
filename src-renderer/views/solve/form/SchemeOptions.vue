<script setup lang="ts">
import { computed } from 'vue';
import { DEFAULTS } from '../../../../src-solver/case/defaults';
import type { SchemeDocument } from '../../../../src-solver/case/document';
import { schemeFault } from '../../../../src-solver/case/schemes';
import { FORM_NAMES, FORMS, type LawTraits } from '../../../../src-solver/schemes/method';
import {
  RECONSTRUCTION_NAMES,
  RECONSTRUCTIONS,
} from '../../../../src-solver/schemes/reconstruction';
import { MEAN_KINDS } from '../../../../src-solver/systems/physics';
import type { System } from '../../../../src-solver/systems/system';
import CheckboxField from '../../../components/CheckboxField.vue';
import type { Choice } from '../../../components/choice';
import { useCaseStore } from '../../../stores/case';
import CaseField from './CaseField.vue';
import CaseSelect from './CaseSelect.vue';
import { STEPPER_CHOICES, wordChoices } from './choices';
import FieldRow from './FieldRow.vue';
import { methodOf, withMethod, withScheme } from './scheme-edits';

type Change = Pick<SchemeDocument, 'form' | 'reconstruction'>;

const props = defineProps<{
  scheme: SchemeDocument;
  index: number;
  law: LawTraits;
  system?: System;
}>();
const cases = useCaseStore();
const path = computed(() => `schemes.${props.index}`);
const method = computed(() => methodOf(props.scheme, props.law));

/** An option that would be refused is greyed out, with the reason on hovering. */
function availability(change: Change): Pick<Choice<unknown>, 'disabled' | 'title'> {
  const fault =
    props.system && schemeFault(withMethod(props.scheme, change, props.law), props.system);
  return fault?.field && fault.field in change ? { disabled: true, title: fault.message } : {};
}

const forms = computed(() =>
  FORM_NAMES.map((form) => ({ value: form, label: FORMS[form].title, ...availability({ form }) })),
);
const reconstructions = computed(() =>
  RECONSTRUCTION_NAMES.map((reconstruction) => ({
    value: reconstruction,
    label: RECONSTRUCTIONS[reconstruction].title,
    ...availability({ reconstruction }),
  })),
);
const aboutForm = computed(() => {
  const { flux, form } = method.value;
  if (flux === 'ec') return 'EC has only the paper’s form, and no reconstruction.';
  if (form === 'paper')
    return 'Entropy stable and first order. A reconstruction takes the corrected form.';
  return props.system?.whyNoEntropy ?? `${FORMS[form].description}.`;
});
const steppers = computed(() => [
  { value: undefined, label: method.value.reconstruction === 'weno5' ? 'Default' : 'As the case' },
  ...STEPPER_CHOICES,
]);

function change(keys: Change): void {
  cases.edit(withScheme(cases.document, props.index, withMethod(props.scheme, keys, props.law)));
}
</script>

<template>
  <FieldRow :columns="[1, 1]">
    <CaseSelect
      :path="`${path}.form`"
      label="Form"
      :options="forms"
      :hint="aboutForm"
      :model-value="method.form"
      @update:model-value="change({ form: $event })"
    />
    <CaseSelect
      :path="`${path}.reconstruction`"
      label="Reconstruction"
      :options="reconstructions"
      :model-value="method.reconstruction"
      @update:model-value="change({ reconstruction: $event })"
    />
  </FieldRow>
  <slot />
  <FieldRow :columns="[1, 1, 2.1]">
    <CaseField :path="`${path}.cells`" label="Own cells" fallback="same" />
    <CaseField :path="`${path}.cfl`" label="Own CFL" fallback="same" />
    <CaseSelect
      :path="`${path}.stepper`"
      label="Own time integrator"
      :options="steppers"
      :model-value="scheme.stepper"
      @update:model-value="cases.set(`${path}.stepper`, $event)"
    />
  </FieldRow>
  <FieldRow :columns="[1, 1]">
    <CaseField
      :path="`${path}.id`"
      label="Own name"
      kind="text"
      :fallback="cases.current?.schemes[index]?.id ?? ''"
    />
    <CaseSelect
      :path="`${path}.mean`"
      label="Mean state"
      :options="wordChoices(MEAN_KINDS)"
      :model-value="scheme.mean ?? DEFAULTS.mean"
      @update:model-value="cases.set(`${path}.mean`, $event)"
    />
  </FieldRow>
  <CheckboxField
    label="Safeguard: repair inadmissible states"
    :model-value="scheme.safeguard ?? DEFAULTS.safeguard"
    @update:model-value="cases.set(`${path}.safeguard`, $event)"
  />
</template>
