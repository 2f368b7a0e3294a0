<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { plainText, quantityLabel } from '../../../src-solver/base/label';
import { gridExtent } from '../../../src-solver/case/grid';
import type { Plot } from '../../../src-solver/plots/plot';
import { schemeLooks } from '../../../src-solver/plots/scheme-look';
import { leadingVariables, resultPlot } from '../../../src-solver/plots/solution-plot';
import { probeFace } from '../../../src-solver/run/probe';
import { defineSystem } from '../../../src-solver/systems';
import NoticeBox from '../../components/NoticeBox.vue';
import NumberField from '../../components/NumberField.vue';
import PlotView from '../../components/PlotView.vue';
import SelectField from '../../components/SelectField.vue';
import { useDissipationStore } from '../../stores/dissipation';
import { useResultsStore } from '../../stores/results';
import FaceTable from './FaceTable.vue';

const store = useDissipationStore();
const results = useResultsStore();
const scheme = ref(0);
const variable = ref('');
const typedX = ref<number>();

const problem = computed(() => results.result?.case);
const schemes = computed(() =>
  schemeLooks(problem.value?.schemes ?? []).map(({ name }, value) => ({ value, label: name })),
);
const variables = computed(() =>
  (problem.value ? defineSystem(problem.value.system).variables : []).map((quantity) => ({
    value: quantity.key,
    label: plainText(quantityLabel(quantity)),
  })),
);

watch(
  problem,
  (solved) => {
    if (!solved) return;
    if (scheme.value >= solved.schemes.length) scheme.value = 0;
    if (!variables.value.some(({ value }) => value === variable.value)) {
      [variable.value] = leadingVariables(solved);
    }
  },
  { immediate: true, flush: 'sync' },
);

const plot = computed((): Plot | undefined => {
  if (!results.result) return undefined;
  const whole = resultPlot(results.result, { variables: [variable.value] });
  const { x } = store.current;
  const panels = whole.panels.map((panel) => ({
    ...panel,
    curves: panel.curves
      .filter(({ style }) => style !== 'reference')
      .slice(scheme.value, scheme.value + 1),
    rules: x === undefined ? [] : [{ axis: 'x' as const, value: x }],
  }));
  return { ...whole, panels };
});

function pick(x: number): void {
  if (!results.result) return;
  const { case: solved, runs } = results.result;
  const face = probeFace(solved, solved.schemes[scheme.value], runs[scheme.value].profile, x);
  typedX.value = x;
  store.replace(store.selected, { omega: store.current.omega, ...face });
}

watch([scheme, problem], () => store.current.x !== undefined && pick(store.current.x));
</script>

<template>
  <div v-if="plot && problem" class="picker">
    <div class="solution">
      <div class="controls">
        <SelectField v-model="scheme" label="Scheme" hide-label :options="schemes" />
        <SelectField v-model="variable" label="Variable" hide-label :options="variables" />
        <NumberField
          :model-value="store.current.x === undefined ? undefined : typedX"
          label="Position x"
          inline
          optional
          :min="gridExtent(problem.grid)[0]"
          :max="gridExtent(problem.grid)[1]"
          @update:model-value="pick"
          ><template #label><i>x</i></template></NumberField
        >
      </div>
      <PlotView :plot legend="none" @pick="pick(Number($event.x.toPrecision(5)))" />
    </div>
    <FaceTable v-if="store.current.waves" />
    <p v-else class="hint prompt">
      Click the solution, or type a position, to take ν<sub>L</sub> and ν<sub>R</sub> from the
      nearest face and mark its waves on the curves.
    </p>
  </div>
  <NoticeBox v-else kind="info">There is no finished solution yet. Run a case in Solve.</NoticeBox>
</template>

<style scoped>
.picker {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 2fr) minmax(0, 3fr);
  gap: var(--space-3);
  height: 100%;
}

.solution {
  display: flex;
  flex-direction: column;
  gap: var(--space-1);
}

.controls {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 64px 92px;
  gap: var(--space-1);
}

.prompt {
  place-self: center;
  max-width: 26em;
  text-align: center;
}
</style>
