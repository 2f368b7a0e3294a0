<script setup lang="ts">
import { computed } from 'vue';
import { schemeFault } from '../../../../src-solver/case/schemes';
import { OMEGA_RULES, type OmegaRule } from '../../../../src-solver/schemes/omega';
import type { System } from '../../../../src-solver/systems/system';
import SelectField from '../../../components/SelectField.vue';
import { useCaseStore } from '../../../stores/case';
import { wordChoices } from './choices';
import { withField } from './edits';

const props = defineProps<{ index: number; rule?: OmegaRule; system?: System }>();
const cases = useCaseStore();

const isOffered = (omega: OmegaRule): boolean =>
  omega === props.rule || !props.system || !schemeFault({ omega }, props.system);
const options = computed(() => [
  { value: undefined, label: 'Fixed ω' },
  ...wordChoices(OMEGA_RULES.filter(isOffered)),
]);
</script>

<template>
  <SelectField
    label="Choice of ω"
    :options
    :model-value="rule"
    @update:model-value="cases.edit(withField(cases.document, `schemes.${index}.omega`, $event))"
  />
</template>
