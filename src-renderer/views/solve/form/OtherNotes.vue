<script setup lang="ts">
import { computed } from 'vue';
import { describeProblem, type Problem } from '../../../../src-solver/base/errors';
import NoticeBox from '../../../components/NoticeBox.vue';
import { useCaseStore } from '../../../stores/case';
import { isUnder, useFormNotesStore } from './use-notes';

/** The errors and warnings under these paths whose field is not on screen. */
const props = defineProps<{ under: readonly string[] }>();
const [cases, notes] = [useCaseStore(), useFormNotesStore()];

const MOST_SHOWN = 3;
const unplaced = (problems: readonly Problem[]): Problem[] =>
  problems.filter((one) => isUnder(one, props.under) && !notes.hasField(one)).slice(0, MOST_SHOWN);
const errors = computed(() => unplaced(cases.problems).map(describeProblem));
const warnings = computed(() => unplaced(notes.warnings).map(({ message }) => message));
</script>

<template>
  <NoticeBox v-if="errors.length > 0" kind="error">{{ errors.join('\n') }}</NoticeBox>
  <p v-for="warning in warnings" :key="warning" class="hint warning">{{ warning }}</p>
</template>

<style scoped>
.warning {
  color: var(--warning);
}
</style>
