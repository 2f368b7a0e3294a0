<script setup lang="ts">
import { computed, ref, watch } from 'vue';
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
import { withRemedies } from './remedies';

interface Line {
  text: string;
  buttons?: { label: string; act(): void }[];
}

const props = defineProps<{ thinned?: boolean }>();
const [cases, display, results] = [useCaseStore(), useDisplayStore(), useResultsStore()];
const overlays = useOverlaysStore();

const runs = computed(() => {
  const { result } = results;
  if (!result) return [];
  return schemeLooks(result.case.schemes).map(({ name }, i) => ({
    name,
    ...result.runs[i].summary,
  }));
});

const failures = computed(() =>
  runs.value.flatMap(({ name, message }) => (message ? { text: `${name}: ${message}` } : [])),
);

/** The runs that have a remedy, each with the warning that names it, less that naming. */
const curable = computed(() =>
  runs.value.flatMap(({ name, warnings: texts, remedy }, index) => {
    const advice = `${remedy?.label}.`;
    const text = texts.find((warning) => warning.endsWith(advice));
    if (!remedy || !text) return [];
    return [{ ...remedy, index, text, symptoms: `${name}: ${text.slice(0, -advice.length)}` }];
  }),
);

/** As one edit, so that one undo takes it back. */
function applyRemedies(remedies: typeof curable.value): void {
  cases.edit(withRemedies(cases.document, remedies));
}

const showsEachRemedy = ref(false);

/** Several are folded into one line until the user asks for them. */
const remedies = computed((): Line[] => {
  const all = curable.value;
  if (all.length < 2 || showsEachRemedy.value) {
    return all.map((one) => ({
      text: one.symptoms,
      buttons: [{ label: one.label, act: () => applyRemedies([one]) }],
    }));
  }
  const gain = all.some(({ text }) => text.includes('entropy')) ? ' or gain entropy' : '';
  const buttons = [
    { label: 'Details', act: () => void (showsEachRemedy.value = true) },
    { label: 'Apply the remedies', act: () => applyRemedies(all) },
  ];
  return [{ text: `${all.length} of the schemes ring${gain}.`, buttons }];
});

/** What all schemes have in common is said once. */
const warnings = computed((): Line[] => {
  const ahead = cases.current ? caseWarnings(cases.current).map(({ message }) => message) : [];
  const isCommon = (text: string): boolean =>
    runs.value.every((run) => run.warnings.includes(text));
  const after = runs.value.flatMap(({ name, warnings: texts }) =>
    texts
      .filter((text) => !curable.value.some((one) => one.text === text))
      .map((text) => (isCommon(text) ? text : `${name}: ${text}`)),
  );
  return [...[...new Set([...ahead, ...after])].map((text) => ({ text })), ...remedies.value];
});

watch(
  () => cases.openings,
  () => (showsEachRemedy.value = false),
);

/** The coplanar note, or why something stands in for an exact solution. */
const aboutReference = computed((): Line[] => {
  const { result, solution } = results;
  if (!result) return [];
  const { kind, ranks, note, riemann } = result.reference;
  if (solution?.request.reference && kind !== 'none') return [];
  if (kind === 'exact' && ranks)
    return display.mode === 'waves' && riemann?.note ? [{ text: riemann.note }] : [];
  const fine = { label: 'Use a fine grid', act: () => void (overlays.reference = 'fine') };
  return [
    { text: note, ...(kind === 'none' && overlays.reference === 'exact' && { buttons: [fine] }) },
  ];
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
        <p v-for="{ text, buttons } in lines" :key="text">
          <span>{{ text }}</span>
          <AppButton
            v-for="{ label, act } in buttons"
            :key="label"
            class="remedy"
            :disabled="results.stale"
            @click="act"
          >
            {{ label }}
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
  gap: var(--space-3);
}

span {
  flex: 1;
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
