<script setup lang="ts">
import { computed } from 'vue';
import { withSchemeKeys } from '../../../src-solver/case/set';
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

interface Line {
  text: string;
  remedy?: { label: string; apply(): void };
}

const props = defineProps<{ thinned?: boolean }>();
const [cases, display, results] = [useCaseStore(), useDisplayStore(), useResultsStore()];
const overlays = useOverlaysStore();

const runs = computed(() => {
  const { result } = results;
  if (!result) return [];
  return schemeLooks(result.case.schemes).map(({ name }, i) => ({ name, ...result.runs[i].summary }));
});

const failures = computed(() =>
  runs.value.flatMap(({ name, message }) => (message ? { text: `${name}: ${message}` } : [])),
);

/** What all schemes have in common is said once. A remedy is named by its button, not twice. */
const warnings = computed((): Line[] => {
  const ahead = cases.current ? caseWarnings(cases.current).map(({ message }) => message) : [];
  const isCommon = (text: string): boolean => runs.value.every((run) => run.warnings.includes(text));
  const after = runs.value.flatMap(({ name, warnings: texts, remedy }, index) =>
    texts.map((text): Line => {
      if (!remedy || !text.endsWith(`${remedy.label}.`)) {
        return { text: isCommon(text) ? text : `${name}: ${text}` };
      }
      const apply = (): void => cases.edit(withSchemeKeys(cases.document, index, remedy.keys));
      const symptoms = text.slice(0, -`${remedy.label}.`.length).trim();
      return { text: `${name}: ${symptoms}`, remedy: { label: remedy.label, apply } };
    }),
  );
  const lines = [...ahead.map((text) => ({ text })), ...after];
  return [...new Map(lines.map((line) => [line.text, line])).values()];
});

/** The coplanar note, or why something stands in for an exact solution. */
const aboutReference = computed((): Line[] => {
  const { result, solution } = results;
  if (!result) return [];
  const { kind, ranks, note, riemann } = result.reference;
  if (solution?.request.reference && kind !== 'none') return [];
  if (kind === 'exact' && ranks)
    return display.mode === 'waves' && riemann?.note ? [{ text: riemann.note }] : [];
  const remedy = { label: 'Use a fine grid', apply: () => void (overlays.reference = 'fine') };
  return [{ text: note, ...(kind === 'none' && overlays.reference === 'exact' && { remedy }) }];
});

const THINNED = {
  text: `This plot keeps the extremes of each group of cells, in up to ${REPLAY.points} points. Profiles at the end time and at output times have every cell.`,
};

const notices = computed((): [NoticeKind, Line[]][] => [
  ['error', failures.value],
  ['warning', warnings.value],
  ['info', [...aboutReference.value, ...(props.thinned && results.result ? [THINNED] : [])]],
]);
</script>

<template>
  <div class="notices">
    <template v-for="[kind, lines] in notices" :key="kind">
      <NoticeBox v-if="lines.length > 0" :kind>
        <p v-for="{ text, remedy } in lines" :key="text">
          <span>{{ text }}</span>
          <AppButton v-if="remedy" class="remedy" :disabled="results.stale" @click="remedy.apply">
            {{ remedy.label }}
          </AppButton>
        </p>
      </NoticeBox>
    </template>
  </div>
</template>

<style scoped>
.notices {
  display: grid;
  flex: none;
  gap: var(--space-1);
  max-height: 13vh;
  overflow-y: auto;
}

p {
  display: flex;
  gap: var(--space-2);
  justify-content: space-between;
}

p + p {
  margin-top: 6px;
}

.remedy {
  --control-height: 21px;

  margin: -2px -6px -2px 0;
}

.notices:not(:has(*)) {
  display: none;
}
</style>
