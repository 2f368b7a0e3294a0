<script setup lang="ts">
import { computed } from 'vue';
import { typesetNumber } from '../../../src-solver/base/format';
import { hasStrength, tidyStates, waveTitle } from '../../../src-solver/plots/wave-plot';
import type { RiemannSolution } from '../../../src-solver/systems/riemann/solution';
import type { Variable } from '../../../src-solver/systems/system';
import QuantitySymbol from '../../components/QuantitySymbol.vue';

const props = defineProps<{ solution: RiemannSolution; variables: readonly Variable[] }>();

const rows = computed(() =>
  tidyStates(props.solution).map((state, index) => {
    const wave = props.solution.waves.at(index);
    if (!wave) return { state };
    const speeds = new Set([wave.from, wave.to].map((speed) => typesetNumber(speed)));
    const title = hasStrength(props.solution, index) ? waveTitle(wave) : 'No strength';
    return { state, title, speed: [...speeds].join(' to ') };
  }),
);
</script>

<template>
  <table class="data-table" aria-label="States of the exact solution">
    <thead>
      <tr>
        <th scope="col">State</th>
        <th v-for="quantity in variables" :key="quantity.key" scope="col">
          <QuantitySymbol :quantity />
        </th>
        <th scope="col">Wave on its right</th>
        <th scope="col">Speed</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="({ state, title, speed }, index) in rows" :key="index">
        <th scope="row">{{ index + 1 }}</th>
        <td v-for="({ key }, k) in variables" :key :title="String(state[k])">
          {{ typesetNumber(state[k]) }}
        </td>
        <td>{{ title }}</td>
        <td>{{ speed }}</td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
.data-table :is(th, td) {
  padding: 2px 5px;
}
</style>
