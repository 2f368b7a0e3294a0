<script setup lang="ts">
import { SlidersHorizontal, X } from '@lucide/vue';
import { computed, nextTick, useTemplateRef } from 'vue';
import type { SchemeDocument } from '../../../../src-solver/case/document';
import { namesIn } from '../../../../src-solver/formula/tokens';
import type { LawTraits } from '../../../../src-solver/schemes/method';
import { OMEGA_RULES } from '../../../../src-solver/schemes/omega';
import type { System } from '../../../../src-solver/systems/system';
import AppButton from '../../../components/AppButton.vue';
import StyleSwatch from '../../../components/StyleSwatch.vue';
import { useCaseStore } from '../../../stores/case';
import CaseSelect from './CaseSelect.vue';
import DissipationFields from './DissipationFields.vue';
import FieldRow from './FieldRow.vue';
import OmegaField from './OmegaField.vue';
import OmegaRuleField from './OmegaRuleField.vue';
import OtherNotes from './OtherNotes.vue';
import {
  methodOf,
  nameOf,
  schemeChoices,
  type SchemeName,
  summaryOf,
  withName,
  withScheme,
} from './scheme-edits';
import SchemeOptions from './SchemeOptions.vue';
import { useUnfolded } from './use-unfolded';

const props = defineProps<{
  scheme: SchemeDocument;
  index: number;
  look: number;
  law: LawTraits;
  system?: System;
  isOnly: boolean;
}>();
defineEmits<{ remove: [] }>();
const cases = useCaseStore();
const card = useTemplateRef('card');
const path = computed(() => `schemes.${props.index}`);

const name = computed(() => nameOf(props.scheme, props.law));
const MODIFIED = { value: undefined, label: 'Recommended, modified', disabled: true };
const names = computed(() => [
  ...(name.value ? [] : [MODIFIED]),
  ...schemeChoices(props.system, name.value),
]);

/** Undefined for a flux that takes no ω, or whose coefficients do not name it. */
const usualOmega = computed(() => {
  const { omega } = methodOf(props.scheme, props.law);
  const isUsed = props.scheme.dissipation?.some((text) => namesIn(`${text}`).includes('omega'));
  return omega === undefined || isUsed === false ? undefined : Number(omega);
});
/** ω is what a flux of that name is about. The recommended scheme has settled it. */
const showsOmega = computed(() => usualOmega.value !== undefined && Boolean(props.scheme.flux));
const rule = computed(() => OMEGA_RULES.find((one) => one === props.scheme.omega));
const summary = computed(() => summaryOf(props.scheme, props.law));

const FOLDED_KEYS = ['id', 'form', 'reconstruction', 'mean', 'cells', 'cfl', 'stepper'];
const isUnfolded = useUnfolded(() => FOLDED_KEYS.map((key) => `${path.value}.${key}`));

async function toggle(): Promise<void> {
  isUnfolded.value = !isUnfolded.value;
  await nextTick();
  card.value?.scrollIntoView({ block: 'nearest' });
}

function choose(next?: SchemeName): void {
  if (!next) return;
  cases.edit(withScheme(cases.document, props.index, withName(props.scheme, next, props.law)));
}
</script>

<template>
  <div ref="card" class="card" role="group" :aria-label="`Scheme ${index + 1}`">
    <FieldRow class="head" :columns="showsOmega ? ['auto', 1.3, 1, 'auto'] : ['auto', 1, 'auto']">
      <span class="swatch"><StyleSwatch :look /></span>
      <CaseSelect
        :path="`${path}.flux`"
        label="Scheme"
        hide-label
        :options="names"
        :model-value="name"
        @update:model-value="choose"
      />
      <OmegaRuleField v-if="showsOmega" hide-label :index :rule :system />
      <div class="buttons">
        <AppButton
          variant="quiet"
          :icon="SlidersHorizontal"
          label="More settings"
          :aria-expanded="isUnfolded"
          @click="toggle"
        />
        <AppButton
          variant="quiet"
          :icon="X"
          label="Remove scheme"
          :disabled="isOnly"
          @click="$emit('remove')"
        />
      </div>
    </FieldRow>
    <p v-if="summary && !isUnfolded" class="hint summary">{{ summary }}</p>
    <DissipationFields
      v-if="scheme.flux === 'custom'"
      class="indented"
      :path="`${path}.dissipation`"
      :count="scheme.dissipation?.length ?? 0"
    />
    <OmegaField
      v-if="showsOmega && usualOmega !== undefined && !rule"
      class="indented"
      :index
      :fallback="usualOmega"
    />
    <div v-if="isUnfolded" class="options">
      <SchemeOptions :scheme :index :law :system>
        <template v-if="!showsOmega && usualOmega !== undefined">
          <OmegaRuleField inline :index :rule :system />
          <OmegaField v-if="!rule" :index :fallback="usualOmega" />
        </template>
      </SchemeOptions>
    </div>
    <OtherNotes :under="[path]" />
  </div>
</template>

<style scoped>
.card {
  --control-height: 24px;

  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 3px;
  scroll-margin-block: var(--space-2);
}

.head {
  --column-gap: 5px;
}

.swatch,
.buttons {
  display: flex;
  align-items: center;
  height: var(--control-height);
}

.buttons [aria-expanded='true'] {
  background: var(--accent-soft);
  color: var(--accent);
}

.indented {
  padding-left: 12px;
}

.summary {
  margin-top: -2px;
  padding-left: 38px;
  font-size: 11px;
}

.options {
  display: grid;
  gap: 6px;
  padding: var(--space-1) 0 6px;
  border-bottom: 1px solid var(--line);
}
</style>
