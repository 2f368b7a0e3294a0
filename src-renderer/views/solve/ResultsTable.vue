<script setup lang="ts">
import { StepForward } from '@lucide/vue';
import { computed } from 'vue';
import { continueFrom } from '../../../src-solver/case/continue';
import {
  errorTable,
  errorText,
  type MeasureName,
  NORMS,
  orderTable,
} from '../../../src-solver/plots/error-table';
import { styledOverlays } from '../../../src-solver/plots/overlay';
import type { CaseResult } from '../../../src-solver/run/result';
import AppButton from '../../components/AppButton.vue';
import type { Choice } from '../../components/choice';
import LabelText from '../../components/LabelText.vue';
import TableExport from '../../components/TableExport.vue';
import ToggleGroup from '../../components/ToggleGroup.vue';
import { useCaseStore } from '../../stores/case';
import { useDisplayStore } from '../../stores/display';
import { useNoticesStore } from '../../stores/notices';
import { useOverlaysStore } from '../../stores/overlays';
import { useResultsStore } from '../../stores/results';
import OverlayName from './OverlayName.vue';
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
const [cases, display, results] = [useCaseStore(), useDisplayStore(), useResultsStore()];
const [overlays, notices] = [useOverlaysStore(), useNoticesStore()];

const variables = computed(() => display.shownQuantities.map(({ text }) => text));
const errors = computed(() =>
  errorTable(props.result, {
    variables: variables.value,
    measure: display.measure,
    drift: true,
    overlays: results.comparison?.tables.map((table, i) => ({ ...table, ...overlays.drawn[i] })),
  }),
);
/** Under their convergence plot, the overlays have the table to themselves. */
const orders = computed(() => {
  const { norm } = display.spec;
  return norm && results.comparison && orderTable(results.comparison, variables.value, norm);
});
const table = computed(() => orders.value ?? errors.value);

const overlayRows = computed(() => {
  const drawn = styledOverlays(overlays.drawn);
  return (orders.value?.rows ?? errors.value.overlayRows).flatMap(({ name, cells }) => {
    const index = drawn.findIndex((overlay) => overlay.name === name);
    const findings = results.comparison?.tables[index]?.findings.join(' ');
    return index < 0 ? [] : [{ overlay: drawn[index], cells, findings }];
  });
});

function continueFromRun(index: number): void {
  const { profile, time } = props.result.runs[index];
  const { name } = errors.value.rows[index];
  cases.edit(continueFrom(cases.document, profile, time));
  notices.show('info', `The initial data are now the result of ${name}.`);
}
</script>

<template>
  <div class="caption">
    <ToggleGroup
      class="measures"
      label="Measure"
      :options="orders ? CHOICES.slice(0, -1) : CHOICES"
      :pressed="[display.spec.norm ?? display.measure]"
      @press="display.measure = $event"
    />
    <LabelText class="hint" :label="table.caption" />
    <TableExport :table="() => orders ?? errorText(errors)" :name="`${result.case.name} errors`" />
  </div>
  <div class="rows">
    <table class="data-table" aria-label="Results">
      <thead>
        <tr>
          <th scope="col">{{ table.corner }}</th>
          <th
            v-for="({ label }, index) in table.columns"
            :key="index"
            scope="col"
            :title="orders ? undefined : errors.columns[index].explanation"
          >
            <LabelText :label />
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(row, rank) in orders ? [] : errors.rows" :key="rank">
          <th scope="row">
            <SchemeName :look="row" :broke-down="row.summary.status === 'failed'">
              <AppButton
                class="continue"
                variant="quiet"
                :icon="StepForward"
                label="Continue from this result"
                :disabled="results.stale"
                @click="continueFromRun(rank)"
              />
            </SchemeName>
          </th>
          <td v-for="({ text, best }, index) in row.cells" :key="index" :class="{ best }">
            {{ text }}
          </td>
        </tr>
        <template v-for="{ overlay, cells, findings } in overlayRows" :key="overlay.style">
          <tr :class="{ noted: findings }">
            <th scope="row"><OverlayName :overlay /></th>
            <td v-for="({ text, best }, index) in cells" :key="index" :class="{ best }">
              {{ text }}
            </td>
          </tr>
          <tr v-if="findings">
            <td class="findings" :colspan="cells.length + 1">{{ findings }}</td>
          </tr>
        </template>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.caption {
  display: flex;
  flex: none;
  gap: var(--space-2);
  align-items: center;
}

.caption .hint {
  flex: 1;
}

.measures {
  --control-height: 22px;

  font-size: var(--font-small);
}

.rows {
  position: relative;
  isolation: isolate;
  overflow: auto;
}

.data-table :is(th, td) {
  padding: 3px 6px;
}

@media (width < 1250px) {
  .data-table {
    font-size: 11px;
  }

  .data-table :is(th, td) {
    padding-inline: 4px;
  }
}

/* The names stay in sight while many columns scroll. */
.data-table th:first-child {
  position: sticky;
  left: 0;
  background: var(--surface);
}

.data-table thead th {
  z-index: 1;
}

.data-table .best {
  font-weight: 650;
}

.continue {
  --control-height: 20px;

  margin: -3px 0 -3px auto;
}

.continue :deep(svg) {
  width: 12px;
}

.data-table .noted > * {
  border-bottom: 0;
}

.data-table .findings {
  padding: 0 0 3px 38px;
  color: var(--warning);
  white-space: normal;
}
</style>
