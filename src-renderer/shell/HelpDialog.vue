<script setup lang="ts">
import { license, version } from '../../package.json';
import { FUNCTION_NAMES } from '../../src-solver/formula/operations';
import { COMMANDS } from '../../src-solver/service/desktop/commands';
import AppButton from '../components/AppButton.vue';
import AppDialog from '../components/AppDialog.vue';
import { shortcutText } from '../platform/shortcuts';

defineProps<{ page: 'help' | 'about' }>();
defineEmits<{ close: [] }>();

const SHORTCUTS = Object.values(COMMANDS).flatMap(({ label, shortcut }) =>
  shortcut ? [{ label: label.replace('…', ''), keys: shortcutText(shortcut) }] : [],
);
</script>

<template>
  <AppDialog
    :title="page === 'help' ? 'Help' : `Wavefan ${version}`"
    :wide="page === 'help'"
    @close="$emit('close')"
  >
    <div v-if="page === 'help'" class="columns">
      <div>
        <h3>A first result</h3>
        <p>
          Choose a preset in Solve and change any number. A small case is solved as you type, and a
          large one when you press Run. Export… turns the plot into a figure.
        </p>
        <h3>Plots</h3>
        <p>
          Drag or scroll to zoom, and double-click to reset. The + button adds quantities such as
          the temperature, and the clock beside the time bar shows several times at once.
        </p>
        <h3>Your own code</h3>
        <p>
          Drop its output on the window to get its errors. Drop several resolutions at once to get
          their orders.
        </p>
        <h3>Formulas</h3>
        <p>
          Any number may be a formula, such as 2/sqrt(4*pi). Formulas have + − * / ^, conditions
          like x &lt; 0 ? 1 : 2, and {{ FUNCTION_NAMES.join(', ') }}.
        </p>
        <h3>The manual</h3>
        <p>It is in the folder docs of Wavefan’s source, and README.md lists its pages.</p>
      </div>
      <table class="data-table" aria-label="Shortcuts">
        <tbody>
          <tr v-for="{ label, keys } in SHORTCUTS" :key="keys">
            <th scope="row">{{ label }}</th>
            <td>{{ keys }}</td>
          </tr>
        </tbody>
      </table>
    </div>
    <template v-else>
      <p>Wavefan solves conservation laws in one dimension, above all those of ideal MHD.</p>
      <p>
        Its hybrid fluxes are from Schmidtmann and Winters, “Hybrid entropy stable HLL-type Riemann
        solvers for hyperbolic conservation laws”, J. Comput. Phys. (2017),
        doi:10.1016/j.jcp.2016.10.034.
      </p>
      <p class="hint">Licence: {{ license }}. It works offline and sends nothing anywhere.</p>
    </template>
    <template #actions>
      <AppButton variant="primary" @click="$emit('close')">Close</AppButton>
    </template>
  </AppDialog>
</template>

<style scoped>
.columns {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 260px;
  gap: calc(2 * var(--space-4));
  align-items: start;
}

h3 {
  font-size: inherit;
  font-weight: 600;
}

p + h3 {
  margin-top: var(--space-3);
}
</style>
