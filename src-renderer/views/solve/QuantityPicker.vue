<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { computed, ref, watch } from 'vue';
import type { Problem } from '../../../src-solver/base/errors';
import { collect } from '../../../src-solver/base/problems';
import { quantityOf, type PlotQuantity } from '../../../src-solver/plots/quantities';
import AppButton from '../../components/AppButton.vue';
import AppPopover from '../../components/AppPopover.vue';
import LabelText from '../../components/LabelText.vue';
import TextField from '../../components/TextField.vue';
import { useDisplayStore } from '../../stores/display';
import { useQuantitiesStore } from '../../stores/quantities';

const [display, quantities] = [useDisplayStore(), useQuantitiesStore()];
const typed = ref('');
const error = ref<string>();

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
  const { problem } = quantities;
  const problems: Problem[] = [];
  const quantity = problem && collect(problems, () => quantityOf(problem, typed.value));
  error.value = problems[0]?.message;
  if (!quantity) return;
  add(quantity);
  typed.value = '';
}

watch(typed, () => (error.value = undefined));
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
    <form @submit.prevent="addFormula">
      <TextField
        v-model="typed"
        label="Your own formula"
        :placeholder="example"
        :error
        hint="It may use the variables, the constants, x and t."
      />
      <AppButton class="add" type="submit">Add</AppButton>
    </form>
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

form {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  gap: var(--space-2);
  padding-top: var(--space-2);
  border-top: 1px solid var(--line);
}

.add {
  margin-top: 19px;
}
</style>
