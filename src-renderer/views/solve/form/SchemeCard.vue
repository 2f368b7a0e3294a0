<script setup lang="ts">
import { SlidersHorizontal, X } from '@lucide/vue';
import { computed, ref } from 'vue';
import { collect } from '../../../../src-solver/base/problems';
import { DEFAULTS } from '../../../../src-solver/case/defaults';
import type { SchemeDocument } from '../../../../src-solver/case/document';
import { schemeFault } from '../../../../src-solver/case/schemes';
import { parseNumber } from '../../../../src-solver/formula';
import { FLUX_NAMES, FLUXES } from '../../../../src-solver/schemes/fluxes';
import { OMEGA_RULES } from '../../../../src-solver/schemes/omega';
import type { System } from '../../../../src-solver/systems/system';
import AppButton from '../../../components/AppButton.vue';
import SelectField from '../../../components/SelectField.vue';
import SliderField from '../../../components/SliderField.vue';
import StyleSwatch from '../../../components/StyleSwatch.vue';
import { useCaseStore } from '../../../stores/case';
import { wordChoices } from './choices';
import { withSchemeSetting } from './edits';
import SchemeOptions from './SchemeOptions.vue';

const props = defineProps<{
  scheme: SchemeDocument;
  index: number;
  look: number;
  system?: System;
  isOnly: boolean;
}>();
defineEmits<{ remove: [] }>();
const cases = useCaseStore();
const path = computed(() => `schemes.${props.index}`);

const lacks = (scheme: SchemeDocument): boolean =>
  props.system !== undefined && schemeFault(scheme, props.system) !== undefined;

const fluxes = computed(() =>
  FLUX_NAMES.map((flux) => ({ value: flux, label: FLUXES[flux].title, disabled: lacks({ flux }) })),
);
const rules = computed(() => [
  { value: undefined, label: 'Fixed ω' },
  ...wordChoices(OMEGA_RULES).map((choice) => ({
    ...choice,
    disabled: lacks({ flux: props.scheme.flux, omega: choice.value }),
  })),
]);
const takesOmega = computed(() => FLUXES[props.scheme.flux ?? 'hllx-omega'].takesOmega);
const rule = computed(() => OMEGA_RULES.find((name) => name === props.scheme.omega));
const omega = computed(
  () => collect([], () => parseNumber(String(props.scheme.omega))) ?? DEFAULTS.omega,
);
const fault = computed(
  () => cases.problemAt(`${path.value}.flux`) ?? cases.problemAt(`${path.value}.omega`),
);

const isUnfolded = ref(false);
const showsOptions = computed(
  () =>
    isUnfolded.value ||
    ['id', 'cells', 'cfl'].some((key) => cases.problemAt(`${path.value}.${key}`)),
);

function set(key: 'flux' | 'omega', value: unknown, gesture?: string): void {
  cases.edit(withSchemeSetting(cases.document, props.index, key, value), gesture);
}
</script>

<template>
  <div class="card" role="group" :aria-label="`Scheme ${index + 1}`">
    <div class="head">
      <StyleSwatch :look />
      <div class="field-row">
        <SelectField
          label="Flux"
          hide-label
          :options="fluxes"
          :model-value="scheme.flux"
          @update:model-value="set('flux', $event)"
        />
        <SelectField
          v-if="takesOmega"
          label="Choice of ω"
          hide-label
          :options="rules"
          :model-value="rule"
          @update:model-value="set('omega', $event ?? DEFAULTS.omega)"
        />
      </div>
      <div class="buttons">
        <AppButton
          variant="quiet"
          :icon="SlidersHorizontal"
          label="More settings"
          :aria-expanded="showsOptions"
          @click="isUnfolded = !showsOptions"
        />
        <AppButton
          variant="quiet"
          :icon="X"
          label="Remove scheme"
          :disabled="isOnly"
          @click="$emit('remove')"
        />
      </div>
    </div>
    <SliderField
      v-if="takesOmega && !rule"
      class="omega"
      label="ω"
      :min="0"
      :max="1"
      :step="0.005"
      :model-value="omega"
      @update:model-value="set('omega', $event, path)"
    />
    <p v-if="fault" class="hint fault" role="alert">{{ fault }}</p>
    <div v-if="showsOptions" class="options" @focusin="isUnfolded = true">
      <SchemeOptions :index />
    </div>
  </div>
</template>

<style scoped>
.card {
  --control-height: 24px;

  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 3px;
}

.head {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr) auto;
  gap: 6px;
  align-items: center;
}

.head .field-row {
  grid-template-columns: minmax(0, 1.2fr);
  gap: var(--space-1);
}

.buttons {
  display: flex;
}

.omega {
  padding-left: 12px;
}

.fault {
  color: var(--danger);
}

.options {
  display: grid;
  gap: 6px;
  padding: var(--space-1) 0;
}
</style>
