<script setup lang="ts">
import { ChevronDown, ChevronRight } from '@lucide/vue';
import { computed, ref } from 'vue';
import { plainText, type Label } from '../../../src-solver/base/label';
import type { CurveSettings } from '../../../src-solver/case/figure/settings';
import { entryKey, entryOf } from '../../../src-solver/figure/layout/keys';
import type { Curve, Plot } from '../../../src-solver/plots/plot';
import AppButton from '../../components/AppButton.vue';
import CheckboxField from '../../components/CheckboxField.vue';
import FormSection from '../../components/FormSection.vue';
import { useFigureOptionsStore } from '../../stores/figure-options';
import CurveForm from './CurveForm.vue';
import LabelField from './LabelField.vue';

interface Row {
  name: Label;
  /** Of all curves that have this name. */
  keys: string[];
  /** A shaded region or a named point has none. */
  curve?: Curve;
}

const props = defineProps<{ plot: Plot }>();
const choices = useFigureOptionsStore();
const opened = ref<string>();

const rows = computed(() => {
  const byName = new Map<string, Row>();
  const add = (item: { key?: string; name?: Label }, curve?: Curve): void => {
    const text = plainText(item.name ?? '');
    if (!item.name || !text) return;
    const row = byName.get(text) ?? { name: item.name, keys: [], curve };
    byName.set(text, { ...row, keys: [...new Set([...row.keys, entryKey(item)])] });
  };
  for (const { curves, regions = [], marks = [] } of props.plot.panels) {
    for (const curve of curves) add(curve, curve);
    for (const item of [...regions, ...marks]) add(item);
  }
  return [...byName].map(([text, row]) => ({ ...row, text }));
});
const settingsOf = ({ keys }: Row): CurveSettings => entryOf(choices.options.curves, keys[0]) ?? {};
</script>

<template>
  <FormSection v-if="rows.length > 0" title="Curves">
    <div class="rows">
      <div v-for="row in rows" :key="row.text" role="group" :aria-label="`Curve ${row.text}`">
        <div class="head">
          <CheckboxField
            :model-value="!settingsOf(row).hidden"
            :label="row.text"
            @update:model-value="choices.changeCurves(row.keys, { hidden: !$event })"
          />
          <AppButton
            variant="quiet"
            :icon="opened === row.text ? ChevronDown : ChevronRight"
            label="Name and style"
            :aria-expanded="opened === row.text"
            @click="opened = opened === row.text ? undefined : row.text"
          />
        </div>
        <div v-if="opened === row.text" class="details">
          <LabelField
            label="Name in the figure"
            :typed="settingsOf(row).name"
            :usual="row.name"
            @type="choices.changeCurves(row.keys, { name: $event || undefined })"
          />
          <CurveForm
            v-if="row.curve"
            :curve="row.curve"
            :settings="settingsOf(row)"
            @change="choices.changeCurves(row.keys, $event)"
          />
        </div>
      </div>
    </div>
  </FormSection>
</template>

<style scoped>
.head {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  align-items: center;
  overflow-wrap: anywhere;
}

.details {
  display: grid;
  gap: var(--space-2);
  padding: var(--space-1) 0 var(--space-3);
}
</style>
