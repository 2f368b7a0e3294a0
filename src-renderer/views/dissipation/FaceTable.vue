<script setup lang="ts">
import { typesetNumber, withMinusSign } from '../../../src-solver/base/format';
import { shownFluxes } from '../../../src-solver/plots/dissipation-plot';
import TexFormula from '../../components/TexFormula.vue';
import { useDissipationStore } from '../../stores/dissipation';

const store = useDissipationStore();
const fixed = (value: number): string =>
  Number.isFinite(value) ? withMinusSign(Number(value.toFixed(3)).toFixed(3)) : '–';
</script>

<template>
  <div class="scroll">
    <table class="data-table">
      <caption class="hint">
        d for each wave of the face at x =
        {{
          typesetNumber(store.current.x ?? 0)
        }}
      </caption>
      <thead>
        <tr>
          <th scope="row"><TexFormula tex="\nu" /></th>
          <th v-for="(nu, wave) in store.current.waves" :key="wave" scope="col">{{ fixed(nu) }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ key, title, at } in shownFluxes(store)" :key>
          <th scope="row">{{ title }}</th>
          <td v-for="(nu, wave) in store.current.waves" :key="wave">
            {{ fixed(at(nu, store.current)) }}
          </td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.scroll {
  overflow: auto;
}

.scroll .data-table :is(th, td) {
  padding: 2px var(--space-1);
}
</style>
