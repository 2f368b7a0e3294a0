<script setup lang="ts">
import { computed, ref, watchEffect } from 'vue';
import { plainText } from '../../../src-solver/base/label';
import type { Plot } from '../../../src-solver/plots/plot';
import FormSection from '../../components/FormSection.vue';
import NumberField from '../../components/NumberField.vue';
import SelectField from '../../components/SelectField.vue';
import TextField from '../../components/TextField.vue';
import { useFigureOptionsStore } from '../../stores/figure-options';
import { panelChoices } from './choices';

const props = defineProps<{ plot: Plot }>();
const { editsOf, edit } = useFigureOptionsStore();
const AXES = ['x', 'y'] as const;
const LIMITS = [
  { limit: 'min', word: 'from' },
  { limit: 'max', word: 'to' },
] as const;

const index = ref(0);
watchEffect(() => (index.value = Math.min(index.value, props.plot.panels.length - 1)));
const panel = computed(() => props.plot.panels[index.value]);
</script>

<template>
  <FormSection title="Labels and limits">
    <div class="field-row">
      <SelectField
        v-if="plot.panels.length > 1"
        v-model="index"
        label="Panel"
        :options="panelChoices(plot)"
      />
      <TextField
        :model-value="editsOf(panel, 'title').label ?? ''"
        label="Title"
        :placeholder="plainText(panel.title ?? '')"
        @update:model-value="edit(panel, 'title', { label: $event || undefined })"
      />
    </div>
    <div v-for="axis in AXES" :key="`${axis} ${index}`" class="axis">
      <TextField
        :model-value="editsOf(panel, axis).label ?? ''"
        :label="`${axis} label`"
        :placeholder="plainText(panel[axis].label)"
        @update:model-value="edit(panel, axis, { label: $event || undefined })"
      />
      <NumberField
        v-for="{ limit, word } in LIMITS"
        :key="limit"
        :model-value="editsOf(panel, axis)[limit]"
        :label="`${axis} ${word}`"
        placeholder="auto"
        optional
        @update:model-value="edit(panel, axis, { [limit]: $event })"
        @clear="edit(panel, axis, { [limit]: undefined })"
      />
    </div>
    <p class="hint">*B*_2 gives <i>B</i><sub>2</sub>, and 10^{-3} gives 10<sup>−3</sup>.</p>
  </FormSection>
</template>

<style scoped>
.axis {
  display: grid;
  grid-template-columns: minmax(0, 2fr) repeat(2, minmax(0, 1fr));
  gap: var(--space-2);
  align-items: start;
}

sup {
  line-height: 0;
}
</style>
