<script setup lang="ts">
import { computed } from 'vue';
import { formatCount } from '../../../src-solver/base/wording';
import { studyFindings } from '../../../src-solver/plots/study/findings';
import type { StudyView } from '../../../src-solver/plots/study/view';
import LabelText from '../../components/LabelText.vue';
import { useStudyStore } from '../../stores/study';

const props = defineProps<{ view: StudyView }>();
defineEmits<{ open: [run: number] }>();
const studies = useStudyStore();

const findings = computed(() => studies.shown && studyFindings(studies.shown.results, props.view));
</script>

<template>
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
      {{ formatCount(findings.omitted) }} more runs are in the exported table.
    </p>
  </div>
</template>

<style scoped>
/* A fixed height, so that the plot does not move while rows arrive. */
.findings {
  position: relative;
  flex: none;
  height: clamp(140px, 21vh, 240px);
  overflow: auto;
}

.data-table .note {
  padding-left: var(--space-4);
  text-align: left;
  white-space: normal;
}

button {
  padding: 0;
  border: 0;
  background: none;
  color: var(--accent);
  cursor: pointer;
}

button:hover {
  text-decoration: underline;
}
</style>
