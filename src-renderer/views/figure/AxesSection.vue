<script setup lang="ts">
import { computed, ref, watchEffect } from 'vue';
import { axisKey, entryOf, panelKeys } from '../../../src-solver/figure/layout/keys';
import type { Plot } from '../../../src-solver/plots/plot';
import CheckboxField from '../../components/CheckboxField.vue';
import FormSection from '../../components/FormSection.vue';
import NumberField from '../../components/NumberField.vue';
import SelectField from '../../components/SelectField.vue';
import { useFigureOptionsStore } from '../../stores/figure-options';
import { panelChoices } from './choices';
import LabelField from './LabelField.vue';

const props = defineProps<{ plot: Plot }>();
const choices = useFigureOptionsStore();
const LIMITS = [
  { limit: 'min', word: 'from' },
  { limit: 'max', word: 'to' },
] as const;

const index = ref(0);
watchEffect(() => (index.value = Math.min(index.value, props.plot.panels.length - 1)));
const panel = computed(() => props.plot.panels[index.value]);
const keys = computed(() => panelKeys(props.plot));

/** A change to an axis serves all panels that have it. */
const axes = computed(() => {
  const { x, y, heatMap } = panel.value;
  const own = keys.value[index.value];
  const alike = keys.value.filter((_, i) => axisKey(props.plot.panels[i].y) === axisKey(y));
  return [
    { name: 'x', axis: x, key: own.x, shared: [own.x] },
    { name: 'y', axis: y, key: own.y, shared: alike.map((other) => other.y) },
    ...(heatMap && own.bar
      ? [{ name: 'Colour', axis: heatMap.color, key: own.bar, shared: [own.bar] }]
      : []),
  ].map((entry) => ({ ...entry, edits: entryOf(choices.options.axes, entry.key) ?? {} }));
});
</script>

<template>
  <FormSection title="Labels and limits">
    <SelectField
      v-if="plot.panels.length > 1"
      v-model="index"
      label="Panel"
      :options="panelChoices(plot)"
    />
    <LabelField
      label="Title"
      :typed="entryOf(choices.options.titles, keys[index].y)"
      :usual="panel.title"
      @type="choices.changeTitle(keys[index].y, $event)"
    />
    <template v-for="{ name, axis, shared, edits } in axes" :key="`${name} ${index}`">
      <LabelField
        :label="`${name} label`"
        :typed="edits.label"
        :usual="axis.label"
        @type="choices.changeAxes(shared, { label: $event || undefined })"
      />
      <div class="range">
        <NumberField
          v-for="{ limit, word } in LIMITS"
          :key="limit"
          :model-value="edits[limit]"
          :label="`${name} ${word}`"
          placeholder="auto"
          optional
          @update:model-value="choices.changeAxes(shared, { [limit]: $event })"
          @clear="choices.changeAxes(shared, { [limit]: undefined })"
        />
        <CheckboxField
          class="log"
          :model-value="edits.log ?? axis.scale === 'log'"
          :label="`Log ${name.toLowerCase()}`"
          @update:model-value="choices.changeAxes(shared, { log: $event })"
        />
      </div>
    </template>
    <p class="hint">Write TeX between dollar signs, as in $\rho/\rho_0$.</p>
  </FormSection>
</template>

<style scoped>
.range {
  display: grid;
  grid-template-columns: repeat(3, minmax(0, 1fr));
  gap: var(--space-2);
  align-items: start;
}

/* Level with the boxes beside it, below their labels. */
.log {
  margin-top: 22px;
}
</style>
