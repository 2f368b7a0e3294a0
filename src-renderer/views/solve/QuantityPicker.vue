<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { computed, ref } from 'vue';
import { quantityOf, type PlotQuantity } from '../../../src-solver/plots/quantities';
import AppPopover from '../../components/AppPopover.vue';
import LabelText from '../../components/LabelText.vue';
import SubmitField from '../../components/SubmitField.vue';
import { useDisplayStore } from '../../stores/display';
import { useQuantitiesStore } from '../../stores/quantities';

const [display, quantities] = [useDisplayStore(), useQuantitiesStore()];
const typed = ref('');

const listed = computed(() => {
  const all = [...quantities.named, ...quantities.offered];
  const others = all.filter(({ kind }) => kind !== 'variable');
  return [...new Map(others.map((quantity) => [quantity.text, quantity])).values()];
});
const example = computed(() => `f = ${quantities.named[0]?.key}^2`);
const isOffered = ({ text }: PlotQuantity): boolean =>
  quantities.offered.some((other) => other.text === text);

function add({ text, kind }: PlotQuantity): void {
  quantities.add(text);
  if (display.mode === 'phase' && kind !== 'face') {
    quantities.wantedPair = [quantities.pair[0].text, text];
  }
}

function addFormula(): void {
  if (quantities.problem) add(quantityOf(quantities.problem, typed.value));
  typed.value = '';
}
</script>

<template>
  <AppPopover label="More quantities" :icon="Plus">
    <div>
      <label v-for="quantity in listed" :key="quantity.text" :title="quantity.formula">
        <input
          type="checkbox"
          :checked="isOffered(quantity)"
          @change="isOffered(quantity) ? quantities.remove(quantity.text) : add(quantity)"
        />
        <span class="title">{{ quantity.title }}</span>
        <LabelText
          v-if="quantity.label !== quantity.title"
          class="symbol"
          :label="quantity.label"
        />
      </label>
    </div>
    <SubmitField
      v-model="typed"
      class="formula"
      label="Your own formula"
      action="Add"
      :placeholder="example"
      hint="It may use the variables, the constants, x and t."
      :submit="addFormula"
    />
  </AppPopover>
</template>

<style scoped>
label {
  display: flex;
  gap: var(--space-2);
  align-items: center;
  min-height: 24px;
}

.title {
  flex: 1;
  overflow-wrap: anywhere;
}

.symbol {
  color: var(--text-muted);
}

.formula {
  padding-top: var(--space-2);
  border-top: 1px solid var(--line);
}
</style>
