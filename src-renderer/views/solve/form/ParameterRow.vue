<script setup lang="ts">
import { X } from '@lucide/vue';
import { computed, ref, watch } from 'vue';
import { formatBriefly } from '../../../../src-solver/base/wording';
import { isName } from '../../../../src-solver/formula/tokens';
import type { System } from '../../../../src-solver/systems/system';
import AppButton from '../../../components/AppButton.vue';
import TextField from '../../../components/TextField.vue';
import { useCaseStore } from '../../../stores/case';
import CaseField from './CaseField.vue';
import FieldRow from './FieldRow.vue';
import { newNameFault, withParameterRenamed } from './parameter-edits';

const props = defineProps<{ name: string; index: number; system?: System }>();
defineEmits<{ remove: [] }>();
const cases = useCaseStore();

const typed = ref(props.name);
watch([() => props.name, () => cases.openings], () => (typed.value = props.name));
const wanted = computed(() => typed.value.trim());
const fault = computed(() =>
  wanted.value === props.name
    ? undefined
    : newNameFault(cases.document, wanted.value, props.system),
);

// A name on its way to another may be taken, so only the finished one goes into the formulas.
function rename(): void {
  if (!fault.value) cases.edit(withParameterRenamed(cases.document, props.name, wanted.value));
}

const result = computed(() => {
  const value = cases.current?.parameters?.[props.name];
  const isFormula = typeof cases.document.parameters?.[props.name] === 'string';
  return isFormula && value !== undefined ? `${props.name} = ${formatBriefly(value)}` : undefined;
});
</script>

<template>
  <FieldRow class="parameter" :columns="[1, 2.1, 'auto']">
    <TextField
      v-model="typed"
      :label="`Name of named parameter ${index + 1}`"
      hide-label
      monospace
      :error="fault"
      @change="rename"
      @keydown.enter="rename"
    />
    <CaseField
      v-if="isName(name)"
      :path="`parameters.${name}`"
      :label="`Value of parameter ${name}`"
      hide-label
      monospace
      :hint="result"
    />
    <span v-else />
    <AppButton
      variant="quiet"
      :icon="X"
      :label="`Remove ${name}, and put its value in its place`"
      @click="$emit('remove')"
    />
  </FieldRow>
</template>

<style scoped>
.parameter {
  --column-gap: var(--space-1);
}
</style>
