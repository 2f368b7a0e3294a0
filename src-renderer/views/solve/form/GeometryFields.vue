<script setup lang="ts">
import { computed } from 'vue';
import { AREA } from '../../../../src-solver/systems/geometry';
import type { Constant } from '../../../../src-solver/systems/system';
import SelectField from '../../../components/SelectField.vue';
import { useCaseStore } from '../../../stores/case';
import CaseField from './CaseField.vue';
import { wordChoices } from './choices';
import ConstantField from './ConstantField.vue';
import { type Geometry, geometryOf, withGeometry } from './edits';
import FieldRow from './FieldRow.vue';
import FoldedFields from './FoldedFields.vue';

/** `others` are the constants that are folded away with the cross-section, such as a bed. */
defineProps<{ others: readonly Constant[] }>();
const cases = useCaseStore();

const GEOMETRIES = wordChoices<Geometry>(['planar', 'cylindrical', 'spherical', 'formula']);
const geometry = computed(() => geometryOf(cases.document));
const hasBed = computed(() => cases.document.system.bed !== undefined);
const hint = computed(() => {
  if (geometry.value === 'planar') return hasBed.value ? 'Any other needs a flat bed.' : undefined;
  return geometry.value === 'formula'
    ? 'The area of the tube as a formula of x.'
    : 'x is the radius, so the domain starts at 0 or above. At 0 the boundary is a wall.';
});
</script>

<template>
  <FoldedFields
    :title="
      others.length > 0 ? 'Bed, friction and cross-section' : 'Cylinders, spheres and nozzles'
    "
    :paths="[...others, AREA].map(({ key }) => `system.${key}`)"
  >
    <ConstantField v-for="constant in others" :key="constant.key" :constant />
    <FieldRow :columns="geometry === 'planar' ? [1] : [1, 1.6]">
      <SelectField
        :label="AREA.title"
        :options="GEOMETRIES"
        :disabled="hasBed && geometry === 'planar'"
        :hint
        :model-value="geometry"
        @update:model-value="cases.edit(withGeometry(cases.document, $event))"
      />
      <CaseField v-if="geometry !== 'planar'" path="system.area" label="Area" kind="formula">
        <template #label><i>A</i> · Area</template>
      </CaseField>
    </FieldRow>
  </FoldedFields>
</template>
