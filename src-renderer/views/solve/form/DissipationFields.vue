<script setup lang="ts">
import { Minus, Plus } from '@lucide/vue';
import { DISSIPATION_NAMES, HIGHEST_DEGREE } from '../../../../src-solver/schemes/dissipation';
import AppButton from '../../../components/AppButton.vue';
import { useCaseStore } from '../../../stores/case';
import CaseField from './CaseField.vue';

/** The `count` coefficients of a flux of one's own, in the list at `path`. */
const props = defineProps<{ path: string; count: number }>();
const cases = useCaseStore();

function add(): void {
  if (props.count > 0) cases.set(`${props.path}.${props.count}`, '0');
  else cases.set(props.path, ['0']);
}
</script>

<template>
  <div class="coefficients">
    <CaseField
      v-for="(_, power) in Math.min(count, HIGHEST_DEGREE + 1)"
      :key="power"
      :path="`${path}.${power}`"
      :label="`Coefficient of ν^${power}`"
      inline
      kind="formula"
    >
      <template #label>
        <span class="power">
          <template v-if="power === 0">1</template>
          <template v-else
            ><i>ν</i><sup v-if="power > 1">{{ power }}</sup></template
          >
        </span>
      </template>
    </CaseField>
    <div class="footer">
      <p class="hint">Coefficients of d(ν), as formulas of {{ DISSIPATION_NAMES.join(', ') }}.</p>
      <AppButton
        :icon="Minus"
        label="Remove the highest power"
        :disabled="count <= 1"
        @click="cases.set(`${path}.${count - 1}`, undefined)"
      />
      <AppButton :icon="Plus" label="Add a power" :disabled="count > HIGHEST_DEGREE" @click="add" />
    </div>
  </div>
</template>

<style scoped>
.coefficients {
  display: grid;
  gap: 3px;
}

.power {
  display: block;
  width: 14px;
}

sup {
  line-height: 0;
}

.footer {
  display: flex;
  gap: var(--space-1);
}

p {
  flex: 1;
}
</style>
