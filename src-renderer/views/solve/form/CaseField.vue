<script setup lang="ts">
import type { FieldProps } from '../../../components/FieldFrame.vue';
import TextField from '../../../components/TextField.vue';
import { useDraft } from './use-draft';
import { useNote } from './use-notes';
import { showList, toWritten, toWrittenList } from './written';

const props = defineProps<
  Omit<FieldProps, 'error'> & {
    path: string;
    /** A number by default. */
    kind?: 'formula' | 'text' | 'list';
    /** Lets a long number or formula wrap. */
    monospace?: boolean;
    /** What an empty field means. Without it the field must be filled. */
    fallback?: string | number;
  }
>();
const note = useNote(
  () => props.path,
  () => props.hint,
);

function read(typed: string): unknown {
  if (props.fallback !== undefined && !typed.trim()) return undefined;
  if (props.kind === 'list') return toWrittenList(typed);
  return props.kind ? typed : toWritten(typed);
}

const text = useDraft(
  () => props.path,
  read,
  (value) => (Array.isArray(value) ? showList(value) : String(value ?? '')),
);
</script>

<template>
  <TextField
    v-model="text"
    v-bind="note"
    :placeholder="fallback?.toString()"
    :monospace="monospace || kind === 'formula' || kind === 'list'"
    :label
    :hide-label
    :inline
  >
    <template v-if="$slots.label" #label><slot name="label" /></template>
  </TextField>
</template>
