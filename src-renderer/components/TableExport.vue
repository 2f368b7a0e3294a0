<script setup lang="ts">
import { Table } from '@lucide/vue';
import { ref } from 'vue';
import type { TableFormat, TextTable } from '../../src-solver/plots/table-formats';
import AppButton from './AppButton.vue';
import TableDialog from './TableDialog.vue';

/** The slot holds further buttons for the dialog. */
defineProps<{ table: () => TextTable; name: string }>();
const isOpen = ref(false);
const format = ref<TableFormat>('csv');

const close = (): void => void (isOpen.value = false);
</script>

<template>
  <AppButton class="open" variant="quiet" :icon="Table" @click="isOpen = true">
    Export table…
  </AppButton>
  <TableDialog v-if="isOpen" v-model:format="format" :table="table()" :name @close="close">
    <slot :close />
  </TableDialog>
</template>

<style scoped>
.open {
  --control-height: 22px;

  padding-inline: 6px;
  font-size: var(--font-small);
}
</style>
