<script setup lang="ts">
import { computed } from 'vue';
import { formatCount } from '../../../src-solver/base/wording';
import { convergenceCsv, isConvergenceStudy } from '../../../src-solver/plots/convergence';
import { findingsText, studyFindings } from '../../../src-solver/plots/study/findings';
import type { StudyView } from '../../../src-solver/plots/study/view';
import type { Results } from '../../../src-solver/study/results';
import AppButton from '../../components/AppButton.vue';
import LabelText from '../../components/LabelText.vue';
import TableExport from '../../components/TableExport.vue';
import { useFilesStore } from '../../stores/files';
import { useStudyStore } from '../../stores/study';

const props = defineProps<{ view: StudyView; results: Results; name: string }>();
defineEmits<{ open: [run: number] }>();
const [studies, files] = [useStudyStore(), useFilesStore()];

const findings = computed(() => studies.shown && studyFindings(studies.shown.results, props.view));

function saveAllRuns(close: () => void): void {
  const { results, view, name } = props;
  const showsOrders = view.kind === 'convergence' && isConvergenceStudy(results.plan);
  void files.exportAs('csv', name, () => (showsOrders ? convergenceCsv(results) : results.csv()));
  close();
}
</script>

<template>
  <div class="toolbar">
    <span class="hint">Click a point or a scheme to open its run.</span>
    <TableExport v-slot="{ close }" :table="() => findingsText(results, view)" :name>
      <AppButton @click="saveAllRuns(close)">Save all runs as CSV…</AppButton>
    </TableExport>
  </div>
  <div v-if="findings" class="findings">
    <table class="data-table" aria-label="Findings">
      <thead>
        <tr>
          <th scope="col">Scheme</th>
          <th v-for="(heading, index) in findings.headings" :key="index" scope="col">
            <LabelText :label="heading" />
          </th>
          <th scope="col" class="note"><span class="visually-hidden">Note</span></th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ run, scheme, cells, note } in findings.rows" :key="run">
          <th scope="row">
            <button type="button" title="Open this run in Solve" @click="$emit('open', run)">
              {{ scheme }}
            </button>
          </th>
          <td v-for="(cell, index) in cells" :key="index">{{ cell }}</td>
          <td class="note">{{ note }}</td>
        </tr>
      </tbody>
    </table>
    <p v-if="findings.omitted > 0" class="hint">
      {{ formatCount(findings.omitted) }} more runs are in the CSV file of all runs.
    </p>
  </div>
</template>

<style scoped>
.toolbar .hint {
  flex: 1;
}

.findings {
  position: relative;
  overflow: auto;
}

.data-table .note {
  padding-left: var(--space-4);
  text-align: left;
  white-space: normal;
}

th button {
  padding: 0;
  border: 0;
  background: none;
  color: var(--accent);
  cursor: pointer;
}

th button:hover {
  text-decoration: underline;
}
</style>
