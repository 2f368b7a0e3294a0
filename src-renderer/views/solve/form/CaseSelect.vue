<script setup lang="ts" generic="Value">
import type { Choice } from '../../../components/choice';
import SelectField from '../../../components/SelectField.vue';
import { useNote } from './use-notes';

/** A choice that shows what is said of the field at `path`. */
const props = defineProps<{
  path: string;
  label: string;
  options: readonly Choice<Value>[];
  hint?: string;
}>();
const chosen = defineModel<Value>({ required: true });
const note = useNote(
  () => props.path,
  () => props.hint,
);
</script>

<template>
  <SelectField v-model="chosen" v-bind="note" :label :options>
    <template v-if="$slots.label" #label><slot name="label" /></template>
  </SelectField>
</template>
