<script setup lang="ts">
import { typesetNumber, withMinusSign } from '../../../src-solver/base/format';
import { dissipationOf } from '../../../src-solver/plots/dissipation-plot';
import { FLUXES } from '../../../src-solver/schemes/fluxes';
import TexFormula from '../../components/TexFormula.vue';
import { useDissipationStore } from '../../stores/dissipation';

const store = useDissipationStore();
const fixed = (value: number): string => withMinusSign(Number(value.toFixed(3)).toFixed(3));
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
        <tr v-for="flux in store.fluxes" :key="flux">
          <th scope="row">{{ FLUXES[flux].title }}</th>
          <td v-for="(nu, wave) in store.current.waves" :key="wave">
            {{ fixed(dissipationOf(flux, nu, store.current)) }}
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
