<script setup lang="ts">
import { Clock } from '@lucide/vue';
import { computed, ref, watch } from 'vue';
import { formatNumber, typesetNumber } from '../../../src-solver/base/format';
import { MOST_TIMES } from '../../../src-solver/case/figure/plot-spec';
import { parseCase } from '../../../src-solver/case/schema';
import { setField } from '../../../src-solver/case/set';
import { splitQuantities } from '../../../src-solver/plots/quantities';
import AppPopover from '../../components/AppPopover.vue';
import SubmitField from '../../components/SubmitField.vue';
import ToggleGroup from '../../components/ToggleGroup.vue';
import { CHECKED_CELLS, useCaseStore } from '../../stores/case';
import { useDisplayStore } from '../../stores/display';

const [cases, display] = [useCaseStore(), useDisplayStore()];
const typed = ref('');

const end = computed(() => cases.current?.time.end ?? 1);
const kept = computed(() => [...new Set([...(cases.current?.time.outputs ?? []), end.value])]);
const options = computed(() => kept.value.map((value) => ({ value, label: typesetNumber(value) })));
const shown = computed(() => (display.shownTimes.length > 0 ? display.shownTimes : [end.value]));
const example = computed(() =>
  [0, 0.25, 0.5].map((s) => formatNumber(s * end.value, 3)).join(', '),
);

function show(times: readonly number[]): void {
  // Every scheme at every time would be a tangle, so one is chosen to begin with.
  if (times.length > 1) display.wantedScheme ??= cases.current?.schemes.at(-1)?.id;
  display.showTimes(times.slice(-MOST_TIMES));
}

function toggle(time: number): void {
  const others = shown.value.filter((other) => other !== time && kept.value.includes(other));
  if (!display.takesSeveralTimes) show([time]);
  else show(shown.value.includes(time) ? others : [...others, time]);
}

function keepTyped(): void {
  const items = splitQuantities(typed.value).filter(Boolean);
  const outputs = items.map((item) => (Number.isFinite(Number(item)) ? Number(item) : item));
  const next = setField(cases.document, 'time.outputs', outputs.length > 0 ? outputs : undefined);
  parseCase(next, undefined, CHECKED_CELLS);
  cases.edit(next);
  show(kept.value);
}

watch(
  () => cases.document.time.outputs,
  (outputs) => (typed.value = outputs?.join(', ') ?? ''),
  { immediate: true },
);
</script>

<template>
  <AppPopover label="Several times" :icon="Clock" above>
    <SubmitField
      v-model="typed"
      label="Times to keep"
      action="Show"
      :placeholder="example"
      hint="Steps land on them, so they become part of the case."
      :submit="keepTyped"
    />
    <ToggleGroup
      v-if="options.length > 1"
      label="Times in the plot"
      :options
      :pressed="shown"
      @press="toggle"
    />
  </AppPopover>
</template>
