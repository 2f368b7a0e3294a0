<script setup lang="ts">
import { Check, Copy, Download } from '@lucide/vue';
import { computed, ref, useTemplateRef, watch } from 'vue';
import {
  formatTable,
  TABLE_FORMATS,
  type TableFormat,
  type TextTable,
} from '../../src-solver/plots/table-formats';
import { useFilesStore } from '../stores/files';
import AppButton from './AppButton.vue';
import AppDialog from './AppDialog.vue';
import ToggleGroup from './ToggleGroup.vue';

const props = defineProps<{ table: TextTable; name: string }>();
const emit = defineEmits<{ close: [] }>();
const format = defineModel<TableFormat>('format', { required: true });

const FORMATS = Object.entries(TABLE_FORMATS).map(([value, label]) => ({
  value: value as TableFormat,
  label,
}));

const files = useFilesStore();
const preview = useTemplateRef('preview');
const text = computed(() => formatTable(props.table, format.value));
const isCopied = ref(false);

/** Copying a selection needs no permission, and the desktop's page is given none. */
function copy(): void {
  preview.value?.select();
  isCopied.value = document.execCommand('copy');
}

function save(): void {
  const contents = text.value;
  void files.exportAs(format.value, props.name, () => contents);
  emit('close');
}

watch(text, () => (isCopied.value = false));
</script>

<template>
  <AppDialog title="Export the table" wide @close="$emit('close')">
    <ToggleGroup
      class="formats"
      label="Format"
      :options="FORMATS"
      :pressed="[format]"
      @press="format = $event"
    />
    <textarea ref="preview" class="control" aria-label="The table" :value="text" readonly />
    <template #actions>
      <span class="more"><slot /></span>
      <AppButton @click="$emit('close')">Close</AppButton>
      <AppButton :icon="isCopied ? Check : Copy" @click="copy">
        {{ isCopied ? 'Copied' : 'Copy' }}
      </AppButton>
      <AppButton variant="primary" :icon="Download" @click="save">Save…</AppButton>
    </template>
  </AppDialog>
</template>

<style scoped>
.formats {
  justify-self: start;
}

textarea {
  height: 270px;
  padding-block: var(--space-2);
  font: var(--font-small) / 16px var(--font-mono);
  text-overflow: clip;
  white-space: pre;
  resize: none;
}

.more {
  flex: 1;
}
</style>
