<script setup lang="ts">
import { computed, nextTick } from 'vue';
import type { CaseDocument } from '../../../../src-solver/case/document';
import { type Preset, PRESETS } from '../../../../src-solver/case/presets';
import FormSection from '../../../components/FormSection.vue';
import NoticeBox from '../../../components/NoticeBox.vue';
import { useCaseStore } from '../../../stores/case';
import { useFilesStore } from '../../../stores/files';
import { useRunnerStore } from '../../../stores/runner';
import PresetPicker from './PresetPicker.vue';

const cases = useCaseStore();
const [files, runner] = [useFilesStore(), useRunnerStore()];

const saved = computed(() => JSON.stringify(cases.origin.saved));
const original = computed(() =>
  PRESETS.find(({ document }) => JSON.stringify(document) === saved.value),
);
const lawOf = ({ system: { type, flux } }: CaseDocument): string => JSON.stringify([type, flux]);
/** A case of another system or law has nothing left of the preset, or of its source. */
const startedFrom = computed(() =>
  original.value && lawOf(original.value.document) === lawOf(cases.document)
    ? original.value
    : undefined,
);
const label = computed(() => {
  const { title } = startedFrom.value ?? {};
  return title ? `${title}${cases.dirty ? ', edited' : ''}` : 'Choose a preset…';
});

/** The note is about the preset's problem, with whatever schemes and number of cells. */
const note = computed(() => {
  const { note, document } = startedFrom.value ?? {};
  return note && document && problemOf(document) === problemOf(cases.document) ? note : undefined;
});

function problemOf({
  parameters,
  system,
  initial,
  source,
  boundary,
  grid,
  time,
}: CaseDocument): string {
  const domain = { ...grid, cells: undefined };
  return JSON.stringify([parameters, system, initial, source, boundary, domain, time.end]);
}

/** A preset that is too large to solve at each edit is still shown without a further click. */
async function choose({ document }: Preset): Promise<void> {
  if (!(await files.start(document))) return;
  // The runner stops whatever runs when it sees another case.
  await nextTick();
  if (runner.isLarge) runner.run();
}
</script>

<template>
  <FormSection title="Preset">
    <template #actions>
      <PresetPicker :label :current="startedFrom" @choose="choose" />
    </template>
    <p v-if="startedFrom" class="hint source">{{ startedFrom.source }}</p>
    <NoticeBox v-if="note" kind="info" role="note">{{ note }}</NoticeBox>
  </FormSection>
</template>

<style scoped>
.source {
  margin: -2px 0 -4px;
  font-size: 11px;
}
</style>
