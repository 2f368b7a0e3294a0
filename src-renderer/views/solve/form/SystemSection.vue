<script setup lang="ts">
import { computed, defineAsyncComponent } from 'vue';
import { switchSystem } from '../../../../src-solver/case/switch';
import { SYSTEMS } from '../../../../src-solver/systems';
import { CUSTOM_TYPE } from '../../../../src-solver/systems/custom/spec';
import { AREA } from '../../../../src-solver/systems/geometry';
import type { Constant, System } from '../../../../src-solver/systems/system';
import FormSection from '../../../components/FormSection.vue';
import SelectField from '../../../components/SelectField.vue';
import { useCaseStore } from '../../../stores/case';
import ConstantField from './ConstantField.vue';
import GeometryFields from './GeometryFields.vue';
import OtherNotes from './OtherNotes.vue';
import ParameterFields from './ParameterFields.vue';
import SourceFields from './SourceFields.vue';

// The editor of laws is loaded only for those who need it.
const CustomLawSection = defineAsyncComponent(() => import('./CustomLawSection.vue'));

defineProps<{ system?: System }>();
const cases = useCaseStore();
const CHOICES = SYSTEMS.map(({ type, title }) => ({ value: type, label: title }));
const type = computed(() => cases.document.system.type);
const constants = computed(() => SYSTEMS.find((one) => one.type === type.value)?.constants ?? []);

const hasGeometry = computed(() => constants.value.includes(AREA));
/** Most tubes are straight, flat and smooth, so what may be left out folds away. */
const isFolded = (constant: Constant): boolean =>
  hasGeometry.value && constant.default === undefined;
const usual = computed(() => constants.value.filter((constant) => !isFolded(constant)));
const folded = computed(() => constants.value.filter((one) => isFolded(one) && one !== AREA));
</script>

<template>
  <FormSection title="System">
    <template #actions>
      <SelectField
        label="System"
        hide-label
        :options="CHOICES"
        :model-value="type"
        @update:model-value="cases.edit(switchSystem(cases.document, $event))"
      />
    </template>
    <CustomLawSection v-if="type === CUSTOM_TYPE" />
    <div v-else-if="usual.length > 0" class="constants">
      <ConstantField
        v-for="constant in usual"
        :key="constant.key"
        :class="{ whole: constant.kind !== 'number' }"
        :constant
      />
    </div>
    <GeometryFields v-if="hasGeometry" :others="folded" />
    <SourceFields v-if="system" :system />
    <ParameterFields :system />
    <OtherNotes :under="['source', 'parameters', ...(type === CUSTOM_TYPE ? [] : ['system'])]" />
  </FormSection>
</template>

<style scoped>
.constants {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: var(--space-2);
  align-items: start;
}

.whole {
  grid-column: 1 / -1;
}
</style>
