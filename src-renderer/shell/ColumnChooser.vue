<script setup lang="ts">
import { computed, reactive, ref } from 'vue';
import { describeProblem, type Problem } from '../../src-solver/base/errors';
import { formatNumber } from '../../src-solver/base/format';
import { collect } from '../../src-solver/base/problems';
import type { TableQuantity } from '../../src-solver/readers/table/columns';
import AppButton from '../components/AppButton.vue';
import AppDialog from '../components/AppDialog.vue';
import NoticeBox from '../components/NoticeBox.vue';
import QuantitySymbol from '../components/QuantitySymbol.vue';
import SelectField from '../components/SelectField.vue';
import type { ColumnQuestion } from '../stores/table-import';

const PREVIEW_ROWS = 3;
const MOST_PREVIEWED = 40;

const props = defineProps<{ question: ColumnQuestion }>();
const { columns, lines } = props.question.table;
const all: TableQuantity[] = [
  { key: 'x', symbol: 'x', title: 'Position' },
  ...props.question.quantities,
];
const indirect = all.filter((quantity) => quantity.indirect);
const showsAll = ref(indirect.some(({ key }) => props.question.guess[key] !== undefined));
const quantities = computed(() => all.filter((quantity) => showsAll.value || !quantity.indirect));
const options = [
  { value: undefined, label: 'None' },
  ...columns.map(({ name }, value) => ({ value, label: name })),
];
const previewed = columns.slice(0, MOST_PREVIEWED);

const choice = reactive({ ...props.question.guess });
const problems = ref<Problem[]>([]);

function accept(): void {
  problems.value = [];
  collect(problems.value, () => props.question.accept(choice));
}
</script>

<template>
  <AppDialog :title="`Choose the columns of ${question.name}`" wide @close="question.dismiss">
    <p class="hint">Their names leave a doubt. Pick the position and at least one variable.</p>
    <div class="preview">
      <table class="data-table" aria-label="First rows">
        <thead>
          <tr>
            <th>Line</th>
            <th v-for="({ name }, index) in previewed" :key="index">{{ name }}</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="(line, row) in lines.subarray(0, PREVIEW_ROWS)" :key="row">
            <th>{{ line }}</th>
            <td v-for="({ values }, index) in previewed" :key="index">
              {{ Number.isNaN(values[row]) ? '–' : formatNumber(values[row]) }}
            </td>
          </tr>
        </tbody>
      </table>
    </div>
    <div class="choices">
      <SelectField
        v-for="quantity in quantities"
        :key="quantity.key"
        v-model="choice[quantity.key]"
        :label="`Column for ${quantity.key}`"
        :options
      >
        <template #label><QuantitySymbol :quantity /> · {{ quantity.title }}</template>
      </SelectField>
    </div>
    <div v-if="!showsAll && indirect.length > 0">
      <AppButton @click="showsAll = true">Show conserved variables</AppButton>
    </div>
    <NoticeBox v-if="problems.length > 0" kind="error">
      {{ problems.map(describeProblem).join('\n') }}
    </NoticeBox>
    <template #actions>
      <AppButton @click="question.dismiss">Cancel</AppButton>
      <AppButton variant="primary" @click="accept">{{ question.action }}</AppButton>
    </template>
  </AppDialog>
</template>

<style scoped>
.preview {
  overflow-x: auto;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--surface);
}

.choices {
  display: grid;
  grid-template-columns: repeat(4, minmax(0, 1fr));
  gap: var(--space-3);
  align-items: end;
}
</style>
