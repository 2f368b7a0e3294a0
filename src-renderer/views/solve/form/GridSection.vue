<script setup lang="ts">
import { computed } from 'vue';
import FormSection from '../../../components/FormSection.vue';
import ToggleGroup from '../../../components/ToggleGroup.vue';
import { useCaseStore } from '../../../stores/case';
import CaseField from './CaseField.vue';
import { wordChoices } from './choices';
import { type Spacing, withSpacing } from './edits';
import FacesField from './FacesField.vue';
import FieldRow from './FieldRow.vue';
import OtherNotes from './OtherNotes.vue';

const cases = useCaseStore();
const SPACINGS = wordChoices<Spacing>(['uniform', 'map', 'faces']);

const grid = computed(() => cases.document.grid);
const spacing = computed((): Spacing => {
  if ('faces' in grid.value) return 'faces';
  return grid.value.map === undefined ? 'uniform' : 'map';
});

function chooseSpacing(next: Spacing): void {
  if (next !== spacing.value) cases.edit(withSpacing(cases.document, next));
}
</script>

<template>
  <FormSection title="Grid">
    <template #actions>
      <ToggleGroup
        label="Spacing"
        :options="SPACINGS"
        :pressed="[spacing]"
        @press="chooseSpacing"
      />
    </template>
    <FacesField v-if="'faces' in grid" :count="grid.faces.length" />
    <FieldRow v-else :columns="[1, 1, 1]">
      <CaseField path="grid.xmin" label="From x" />
      <CaseField path="grid.xmax" label="To x" />
      <CaseField path="grid.cells" label="Cells" />
    </FieldRow>
    <CaseField
      v-if="spacing === 'map'"
      path="grid.map"
      label="Map"
      kind="formula"
      hint="A formula of s that rises from 0 to 1 and places the faces."
    />
    <OtherNotes :under="['grid']" />
  </FormSection>
</template>
