<script setup lang="ts">
import { computed } from 'vue';
import { hybridWeights } from '../../../src-solver/plots/dissipation-plot';
import { FLUXES, PAPER_FLUXES, type FluxName } from '../../../src-solver/schemes/fluxes';
import TexFormula from '../../components/TexFormula.vue';
import { useDissipationStore } from '../../stores/dissipation';

const tex = String.raw;
const [L, R] = [tex`\nu_\mathrm{L}`, tex`\nu_\mathrm{R}`];
const SUM = `(|${L}| + |${R}|)`;
const BLEND = tex`1 - \omega + \omega ${SUM}`;
const line = (through: string): string =>
  tex`\text{line through } ${through} \text{ at } ${L}, ${R}`;

const DISSIPATIONS: Partial<Record<FluxName, string>> = {
  ec: '0',
  lf: '1',
  llf: tex`\max(|${L}|, |${R}|)`,
  hll: line(tex`|\nu|`),
  lw: tex`\nu^2`,
  roe: tex`|\nu|`,
  'hll-omega': line(tex`\omega\nu^2 + (1 - \omega)|\nu|`),
  'hllx-omega': tex`\beta_0 + \beta_1\, d_{\mathrm{HLL}\omega}(\nu) + \beta_2\, \nu^2`,
};
const WRITTEN = PAPER_FLUXES.filter((flux) => flux in DISSIPATIONS);
const WEIGHTS = [
  { name: 'β0', formula: tex`\beta_0 = \dfrac{\beta_2 (1 - \omega)\, |${L} ${R}|}{${BLEND}}` },
  { name: 'β1', formula: tex`\beta_1 = 1 - \dfrac{\beta_2 ${SUM}}{${BLEND}}` },
  { name: 'β2', formula: tex`\beta_2 = \omega + (1 - \omega)\, \alpha` },
  {
    name: 'α',
    formula: tex`\alpha = \dfrac{${R} - ${L} - \big|\,|${R}| - |${L}|\,\big|}{(${R} - ${L})^2}`,
  },
];

const store = useDissipationStore();
const values = computed(() => {
  const { alpha, betas } = hybridWeights(store.current);
  // No weight is negative; round-off may make one so.
  return [...betas, alpha].map((value) => Math.abs(value).toFixed(4));
});
</script>

<template>
  <div class="formulas">
    <dl>
      <template v-for="flux in WRITTEN" :key="flux">
        <dt>{{ FLUXES[flux].title }}</dt>
        <dd><TexFormula :tex="`d = ${DISSIPATIONS[flux]}`" /></dd>
      </template>
    </dl>
    <dl>
      <template v-for="({ name, formula }, index) in WEIGHTS" :key="name">
        <dt class="weight"><TexFormula :tex="formula" /></dt>
        <dd :aria-label="name"><TexFormula :tex="`= ${values[index]}`" /></dd>
      </template>
    </dl>
  </div>
</template>

<style scoped>
.formulas {
  display: flex;
  gap: var(--space-4);
  justify-content: space-evenly;
  min-height: 100%;
  font-size: clamp(12px, 0.8vw, 15px);
  white-space: nowrap;
}

dl {
  display: grid;
  grid-template-columns: auto auto;
  column-gap: var(--space-2);
  align-items: center;
}

dt:not(.weight) {
  color: var(--text-muted);
}

.weight + dd {
  color: var(--accent);
}
</style>
