<script setup lang="ts">
import { DEFAULTS } from '../../../../src-solver/case/defaults';
import FormSection from '../../../components/FormSection.vue';
import { useCaseStore } from '../../../stores/case';
import CaseField from './CaseField.vue';
import CaseSelect from './CaseSelect.vue';
import { STEPPER_CHOICES } from './choices';
import FieldRow from './FieldRow.vue';
import FoldedFields from './FoldedFields.vue';
import OtherNotes from './OtherNotes.vue';

const cases = useCaseStore();
</script>

<template>
  <FormSection title="Time">
    <FieldRow :columns="[1.1, 1, 2]">
      <CaseField path="time.end" label="End time" />
      <CaseField path="time.cfl" label="CFL" :fallback="DEFAULTS.cfl" />
      <CaseSelect
        path="time.stepper"
        label="Time integrator"
        :options="STEPPER_CHOICES"
        :model-value="cases.document.time.stepper ?? DEFAULTS.stepper"
        @update:model-value="cases.set('time.stepper', $event)"
      />
    </FieldRow>
    <FoldedFields title="Output times" :paths="['time.outputs']">
      <CaseField
        path="time.outputs"
        label="Times to keep"
        hide-label
        kind="list"
        fallback="none"
        hint="The solution is kept at these times too. Put spaces between them, as in 0.05 0.1."
      />
    </FoldedFields>
    <OtherNotes :under="['time']" />
  </FormSection>
</template>
