<script setup lang="ts">
import { ImageDown } from '@lucide/vue';
import { computed } from 'vue';
import { plainText } from '../../../src-solver/base/label';
import { schemeLooks } from '../../../src-solver/plots/scheme-look';
import AppButton from '../../components/AppButton.vue';
import type { Choice } from '../../components/choice';
import LabelText from '../../components/LabelText.vue';
import SelectField from '../../components/SelectField.vue';
import ToggleGroup from '../../components/ToggleGroup.vue';
import { useDisplayStore } from '../../stores/display';
import { useQuantitiesStore } from '../../stores/quantities';
import { useViewStore } from '../../stores/view';
import QuantityPicker from './QuantityPicker.vue';

defineProps<{ hasPlot: boolean }>();
const [display, quantities, view] = [useDisplayStore(), useQuantitiesStore(), useViewStore()];

const isMap = computed(() => display.mode === 'xt');
const shown = computed(() => display.spec.quantities);
const buttons = computed(() =>
  quantities.offered.map(({ text, key, title }) => ({ value: text, label: key, title })),
);
const axes = computed(() =>
  [...new Map([...quantities.offered, ...quantities.pair].map((q) => [q.text, q])).values()]
    .filter(({ kind }) => kind !== 'face')
    .map(({ text, label }) => ({ value: text, label: plainText(label) })),
);
const schemes = computed((): Choice<string | undefined>[] => {
  const all = quantities.problem?.schemes ?? [];
  const each = schemeLooks(all).map(({ name }, i) => ({ value: all[i].id, label: name }));
  return isMap.value || all.length < 2 ? each : [{ value: '', label: 'All schemes' }, ...each];
});

/** Choosing what the other axis has swaps the two. */
function setAxis(axis: number, text: string): void {
  const pair = shown.value ?? [];
  quantities.wantedPair = pair.includes(text) ? pair.toReversed() : pair.with(axis, text);
}
</script>

<template>
  <div class="bar">
    <div class="toolbar choices">
      <ToggleGroup
        label="Plot"
        :options="display.modes"
        :pressed="[display.mode]"
        @press="display.mode = $event"
      />
      <div v-if="shown" class="quantities">
        <template v-if="display.mode === 'phase'">
          <SelectField
            v-for="axis in [1, 0]"
            :key="axis"
            class="axis"
            :label="axis ? 'Vertical axis' : 'Horizontal axis'"
            :hide-label="axis === 1"
            :inline="axis === 0"
            :options="axes"
            :model-value="shown[axis]"
            @update:model-value="setAxis(axis, $event)"
          >
            <template #label>against</template>
          </SelectField>
        </template>
        <ToggleGroup
          v-else-if="buttons.length > 1"
          v-slot="{ index }"
          label="Variables"
          :options="buttons"
          :pressed="shown"
          @press="isMap ? (quantities.wantedInMap = $event) : quantities.toggle($event)"
        >
          <LabelText class="symbol" :label="quantities.offered[index].label" />
        </ToggleGroup>
        <QuantityPicker />
      </div>
      <SelectField
        v-if="display.hasOneScheme && schemes.length > 1"
        class="scheme"
        :label="isMap ? 'Scheme in the map' : 'Scheme in the plot'"
        hide-label
        :options="schemes"
        :model-value="display.scheme ?? schemes[0].value"
        @update:model-value="display.wantedScheme = $event"
      />
    </div>
    <AppButton :icon="ImageDown" :disabled="!hasPlot" @click="view.show('figure')">
      Export…
    </AppButton>
  </div>
</template>

<style scoped>
.bar,
.quantities {
  display: flex;
  gap: var(--space-1);
  align-items: start;
}

.choices {
  flex: 1;
  gap: var(--space-1) var(--space-2);
}

.axis :deep(select) {
  width: 64px;
}

.symbol {
  display: block;
  max-width: 120px;
  overflow-x: clip;
  text-overflow: ellipsis;
}

.scheme {
  flex: 1 1 0;
  min-width: 90px;
  max-width: 220px;
}

@media (width < 1250px) {
  .choices :deep([role='group'] button) {
    min-width: 24px;
    padding-inline: 5px;
  }
}
</style>
