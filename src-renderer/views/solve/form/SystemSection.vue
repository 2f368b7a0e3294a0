<script setup lang="ts">
import { computed, defineAsyncComponent } from 'vue';
import { formatNumber } from '../../../../src-solver/base/format';
import { switchSystem } from '../../../../src-solver/case/switch';
import { SYSTEMS } from '../../../../src-solver/systems';
import { CUSTOM_TYPE } from '../../../../src-solver/systems/custom/spec';
import type { Constant } from '../../../../src-solver/systems/system';
import CheckboxField from '../../../components/CheckboxField.vue';
import FormSection from '../../../components/FormSection.vue';
import QuantitySymbol from '../../../components/QuantitySymbol.vue';
import SelectField from '../../../components/SelectField.vue';
import { useCaseStore } from '../../../stores/case';
import CaseField from './CaseField.vue';

// KaTeX is loaded only for those who need it.
const CustomLawSection = defineAsyncComponent(() => import('./CustomLawSection.vue'));

const cases = useCaseStore();
const CHOICES = SYSTEMS.map(({ type, title }) => ({ value: type, label: title }));
const spec = computed(() => cases.document.system);
const family = computed(() => SYSTEMS.find(({ type }) => type === spec.value.type));

function fallbackOf(constant: Constant): string | undefined {
  if (constant.kind !== 'number') return String(constant.default);
  if (constant.optional) return 'none';
  return constant.default === undefined ? undefined : formatNumber(constant.default);
}
</script>

<template>
  <FormSection title="System">
    <template #actions>
      <SelectField
        label="System"
        hide-label
        :options="CHOICES"
        :model-value="spec.type"
        @update:model-value="cases.edit(switchSystem(cases.document, $event))"
      />
    </template>
    <CustomLawSection v-if="spec.type === CUSTOM_TYPE" />
    <div v-else-if="family?.constants.length" class="constants">
      <template v-for="constant in family.constants" :key="constant.key">
        <CheckboxField
          v-if="constant.kind === 'switch'"
          class="whole"
          :label="constant.title"
          :model-value="Boolean(spec[constant.key] ?? constant.default)"
          @update:model-value="cases.set(`system.${constant.key}`, $event)"
        />
        <CaseField
          v-else
          :class="{ whole: constant.kind !== 'number' }"
          :path="`system.${constant.key}`"
          :label="constant.title"
          :kind="constant.kind === 'number' ? undefined : 'formula'"
          :fallback="fallbackOf(constant)"
        >
          <template #label><QuantitySymbol :quantity="constant" /> · {{ constant.title }}</template>
        </CaseField>
      </template>
    </div>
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
