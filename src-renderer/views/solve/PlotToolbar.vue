<script setup lang="ts">
import { ImageDown } from '@lucide/vue';
import { computed } from 'vue';
import { schemeLooks } from '../../../src-solver/plots/scheme-look';
import AppButton from '../../components/AppButton.vue';
import QuantitySymbol from '../../components/QuantitySymbol.vue';
import SelectField from '../../components/SelectField.vue';
import ToggleGroup from '../../components/ToggleGroup.vue';
import { useDisplayStore } from '../../stores/display';
import { useResultsStore } from '../../stores/results';
import { useViewStore } from '../../stores/view';

defineProps<{ hasPlot: boolean }>();
const [display, results, view] = [useDisplayStore(), useResultsStore(), useViewStore()];

const isMap = computed(() => display.mode === 'xt');
const hasVariables = computed(() => ['profiles', 'difference', 'xt'].includes(display.mode));
const variables = computed(() => display.available.map(({ key }) => ({ value: key, label: key })));
const schemes = computed(() =>
  schemeLooks(results.solvedCase?.schemes ?? []).map(({ name }, value) => ({ value, label: name })),
);
</script>

<template>
  <div class="bar">
    <ToggleGroup
      class="modes"
      label="Plot"
      :options="display.modes"
      :pressed="[display.mode]"
      @press="display.mode = $event"
    />
    <ToggleGroup
      v-if="hasVariables && variables.length > 1"
      v-slot="{ index }"
      label="Variables"
      :options="variables"
      :pressed="isMap ? [display.map.variable?.key ?? ''] : display.variables"
      @press="isMap ? (display.wantedMap.variable = $event) : display.toggle($event)"
    >
      <QuantitySymbol :quantity="display.available[index]" />
    </ToggleGroup>
    <SelectField
      v-if="isMap && schemes.length > 1"
      class="scheme"
      label="Scheme in the map"
      hide-label
      :options="schemes"
      :model-value="display.map.scheme"
      @update:model-value="display.wantedMap.scheme = $event"
    />
    <AppButton class="export" :icon="ImageDown" :disabled="!hasPlot" @click="view.show('figure')">
      Export…
    </AppButton>
  </div>
</template>

<style scoped>
.bar {
  display: flex;
  gap: var(--space-2);
  align-items: start;
}

.modes {
  flex: none;
}

.scheme {
  flex: 1 1 0;
  min-width: 90px;
  max-width: 220px;
}

.export {
  margin-left: auto;
}
</style>
