<script setup lang="ts">
import { computed } from 'vue';
import { useCaseStore } from '../../../stores/case';
import CaseField from './CaseField.vue';
import { withField } from './edits';
import FieldRow from './FieldRow.vue';
import { valueAt } from './written';

const props = defineProps<{ index: number; fallback: number }>();
const cases = useCaseStore();
const path = computed(() => `schemes.${props.index}.omega`);

/** It may be written as a formula of the parameters. */
const omega = computed({
  get: () =>
    [cases.current?.schemes[props.index]?.omega, valueAt(cases.document, path.value)].find(
      (value) => typeof value === 'number',
    ) ?? props.fallback,
  set: (value) => cases.edit(withField(cases.document, path.value, value), path.value),
});
</script>

<template>
  <FieldRow class="omega" :columns="['auto', 3, 1]">
    <span class="hint" aria-hidden="true">ω</span>
    <input v-model.number="omega" type="range" aria-label="ω" min="0" max="1" step="0.005" />
    <CaseField :path label="ω value" hide-label :fallback />
  </FieldRow>
</template>

<style scoped>
span,
input[type='range'] {
  height: var(--control-height);
  line-height: var(--control-height);
}
</style>
