<script setup lang="ts">
import { computed } from 'vue';
import { caseWarnings } from '../../../src-solver/case/warnings';
import { schemeLooks } from '../../../src-solver/plots/scheme-look';
import { REPLAY } from '../../../src-solver/service/messages';
import AppButton from '../../components/AppButton.vue';
import NoticeBox from '../../components/NoticeBox.vue';
import { useCaseStore } from '../../stores/case';
import { useDisplayStore } from '../../stores/display';
import type { NoticeKind } from '../../stores/notices';
import { useOverlaysStore } from '../../stores/overlays';
import { useResultsStore } from '../../stores/results';

const props = defineProps<{ thinned?: boolean }>();
const [cases, display, results] = [useCaseStore(), useDisplayStore(), useResultsStore()];
const overlays = useOverlaysStore();

const ahead = computed(() =>
  (cases.current ? caseWarnings(cases.current) : []).map(({ message }) => message),
);

const runs = computed(() => {
  const looks = schemeLooks(results.result?.case.schemes ?? []);
  return looks.flatMap(({ name }, i) =>
    results.result ? [{ name, ...results.result.runs[i].summary }] : [],
  );
});

/** The coplanar note, or why something stands in for an exact solution. */
const aboutReference = computed(() => {
  const { result, solution } = results;
  if (!result) return [];
  const { kind, ranks, note, riemann } = result.reference;
  if (solution?.request.reference && kind !== 'none') return [];
  if (kind === 'exact' && ranks)
    return display.mode === 'waves' && riemann?.note ? [riemann.note] : [];
  return [note];
});

const lacksReference = computed(
  () => results.result?.reference.kind === 'none' && overlays.reference === 'exact',
);

const THINNED = `This plot keeps the extremes of each group of cells, in up to ${REPLAY.points} points. Profiles at the end time have every cell.`;

const notices = computed((): [NoticeKind, string[]][] => [
  ['error', runs.value.flatMap(({ name, message }) => (message ? `${name}: ${message}` : []))],
  ['warning', [...new Set([...ahead.value, ...runs.value.flatMap(({ warnings }) => warnings)])]],
  ['info', [...aboutReference.value, ...(props.thinned && results.result ? [THINNED] : [])]],
]);
</script>

<template>
  <div class="notices">
    <template v-for="[kind, lines] in notices" :key="kind">
      <NoticeBox v-if="lines.length > 0" :kind>
        {{ lines.join('\n') }}
        <template v-if="kind === 'info' && lacksReference" #actions>
          <AppButton class="remedy" @click="overlays.reference = 'fine'">Use a fine grid</AppButton>
        </template>
      </NoticeBox>
    </template>
  </div>
</template>

<style scoped>
.notices {
  display: grid;
  flex: none;
  gap: var(--space-1);
  max-height: 20vh;
  overflow-y: auto;
}

.remedy {
  --control-height: 23px;

  margin: -3px -6px -3px 0;
}

.notices:not(:has(*)) {
  display: none;
}
</style>
