<script setup lang="ts">
import { computed } from 'vue';
import { formatNumber } from '../../../../src-solver/base/format';
import type { Constant } from '../../../../src-solver/systems/system';
import CheckboxField from '../../../components/CheckboxField.vue';
import QuantitySymbol from '../../../components/QuantitySymbol.vue';
import { useCaseStore } from '../../../stores/case';
import CaseField from './CaseField.vue';

const props = defineProps<{ constant: Constant }>();
const cases = useCaseStore();
const path = computed(() => `system.${props.constant.key}`);

const fallback = computed(() => {
  const { constant } = props;
  if (constant.kind !== 'number') return String(constant.default ?? 'none');
  if (constant.optional) return 'none';
  return constant.default === undefined ? undefined : formatNumber(constant.default);
});
</script>

<template>
  <CheckboxField
    v-if="constant.kind === 'switch'"
    :label="constant.title"
    :model-value="Boolean(cases.document.system[constant.key] ?? constant.default)"
    @update:model-value="cases.set(path, $event)"
  />
  <CaseField
    v-else
    :path
    :label="constant.title"
    :kind="constant.kind === 'number' ? undefined : 'formula'"
    :fallback
  >
    <template #label>
      <QuantitySymbol :quantity="constant" /> · {{ constant.title
      }}{{ constant.kind === 'number' ? '' : ', a formula of x' }}
    </template>
  </CaseField>
</template>
