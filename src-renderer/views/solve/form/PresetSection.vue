<script setup lang="ts">
import { computed } from 'vue';
import type { CaseDocument } from '../../../../src-solver/case/document';
import { PRESETS } from '../../../../src-solver/case/presets';
import FormSection from '../../../components/FormSection.vue';
import NoticeBox from '../../../components/NoticeBox.vue';
import { useCaseStore } from '../../../stores/case';
import { useFilesStore } from '../../../stores/files';
import PresetPicker from './PresetPicker.vue';

const cases = useCaseStore();
const files = useFilesStore();

const saved = computed(() => JSON.stringify(cases.origin.saved));
const original = computed(() =>
  PRESETS.find(({ document }) => JSON.stringify(document) === saved.value),
);
/** A case of another system has nothing left of the preset, or of its source. */
const startedFrom = computed(() =>
  original.value?.document.system.type === cases.document.system.type ? original.value : undefined,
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
</script>

<template>
  <FormSection title="Preset">
    <template #actions>
      <PresetPicker :label :current="startedFrom" @choose="files.start($event.document)" />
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
