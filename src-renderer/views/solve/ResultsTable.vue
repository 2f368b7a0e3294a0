<script setup lang="ts">
import { computed } from 'vue';
import { errorTable, type MeasureName, NORMS } from '../../../src-solver/plots/error-table';
import type { CaseResult } from '../../../src-solver/run/result';
import type { Choice } from '../../components/choice';
import LabelText from '../../components/LabelText.vue';
import ToggleGroup from '../../components/ToggleGroup.vue';
import { useDisplayStore } from '../../stores/display';
import SchemeName from './SchemeName.vue';

const CHOICES: Choice<MeasureName>[] = [
  { value: 'l1', label: NORMS.l1, title: 'The sum of the errors times the cell widths' },
  {
    value: 'l2',
    label: NORMS.l2,
    title: 'The root of the sum of the squared errors times the cell widths',
  },
  { value: 'linf', label: NORMS.linf, title: 'The largest error' },
  { value: 'variation', label: 'TV', title: 'Total variation' },
];

const props = defineProps<{ result: CaseResult }>();
const measure = defineModel<MeasureName>('measure', { required: true });
const display = useDisplayStore();

const table = computed(() =>
  errorTable(props.result, {
    variables: display.shownQuantities.map(({ text }) => text),
    measure: measure.value,
    drift: true,
  }),
);
</script>

<template>
  <table class="data-table" aria-label="Results">
    <thead>
      <tr>
        <th scope="col" class="corner" aria-label="Scheme">
          <ToggleGroup
            label="Measure"
            :options="CHOICES"
            :pressed="[measure]"
            @press="measure = $event"
          />
        </th>
        <th
          v-for="({ label, explanation }, index) in table.columns"
          :key="index"
          scope="col"
          :title="explanation"
        >
          <LabelText :label />
        </th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="(row, rank) in table.rows" :key="rank">
        <th scope="row">
          <SchemeName :look="row" :broke-down="row.summary.status === 'failed'" />
        </th>
        <td v-for="({ text, best }, index) in row.cells" :key="index" :class="{ best }">
          {{ text }}
        </td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
.data-table :is(th, td) {
  padding-inline: 6px;
}

@media (width < 1250px) {
  .data-table {
    font-size: 11px;
  }

  .data-table :is(th, td) {
    padding-inline: 4px;
  }
}

.data-table .corner {
  --control-height: 22px;

  z-index: 1;
  padding: 0 0 2px;
}

/* The names stay in sight while many columns scroll. */
.data-table th:first-child {
  position: sticky;
  left: 0;
  background: var(--surface);
}

.corner > div {
  flex-wrap: nowrap;
}

.data-table .best {
  font-weight: 650;
}
</style>
