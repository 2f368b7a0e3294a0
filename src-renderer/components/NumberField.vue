<script setup lang="ts">
import { ref, watch } from 'vue';
import { InputError } from '../../src-solver/base/errors';
import { parseNumber } from '../../src-solver/formula';
import type { FieldProps } from './FieldFrame.vue';
import TextField from './TextField.vue';

const props = defineProps<
  FieldProps & {
    modelValue: number | undefined;
    min?: number;
    max?: number;
    integer?: boolean;
    /** Lets the field be emptied, which emits `clear`. */
    optional?: boolean;
    placeholder?: string;
    disabled?: boolean;
  }
>();
const emit = defineEmits<{ 'update:modelValue': [value: number]; clear: [] }>();

const text = ref('');
const typingError = ref<string>();
let typedValue: number | undefined;

function showModel(): void {
  typedValue = props.modelValue;
  text.value = typedValue === undefined ? '' : String(Number(typedValue.toPrecision(12)));
  typingError.value = undefined;
}

function read(typed: string): number {
  const { min = -Infinity, max = Infinity, integer } = props;
  const value = parseNumber(typed);
  if (integer && !Number.isInteger(value)) throw new InputError({ message: 'Use a whole number.' });
  if (value < min) throw new InputError({ message: `Use ${min} or more.` });
  if (value > max) throw new InputError({ message: `Use ${max} or less.` });
  return value;
}

function type(typed: string): void {
  text.value = typed;
  try {
    typedValue = props.optional && !typed.trim() ? undefined : read(typed);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    typingError.value = error.message;
    return;
  }
  typingError.value = undefined;
  if (typedValue === undefined) emit('clear');
  else emit('update:modelValue', typedValue);
}

showModel();
// What was typed, such as 5/3, stays until the value changes from outside.
watch(
  () => props.modelValue,
  (value) => value === typedValue || showModel(),
);
</script>

<template>
  <TextField
    :model-value="text"
    :error="typingError ?? error"
    :label
    :hide-label
    :inline
    :hint
    :placeholder
    :disabled
    @update:model-value="type"
  >
    <template v-if="$slots.label" #label><slot name="label" /></template>
  </TextField>
</template>
