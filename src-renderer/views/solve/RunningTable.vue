<script setup lang="ts">
import { computed } from 'vue';
import { formatNumber } from '../../../src-solver/base/format';
import type { Scheme } from '../../../src-solver/case/case';
import { schemeLooks } from '../../../src-solver/plots/scheme-look';
import type { Frame } from '../../../src-solver/run/frame';
import SchemeName from './SchemeName.vue';

const props = defineProps<{ schemes: readonly Scheme[]; frame: Frame; isRunning: boolean }>();
const looks = computed(() => schemeLooks(props.schemes));
</script>

<template>
  <table class="data-table" aria-label="Progress of each scheme">
    <thead>
      <tr>
        <th scope="col">{{ isRunning ? 'Running' : 'Stopped before the end time' }}</th>
        <th scope="col"><i>t</i></th>
        <th scope="col">repaired</th>
        <th scope="col">steps</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="({ time, repairedFaces, steps }, index) in frame.runs" :key="index">
        <th scope="row"><SchemeName :look="looks[index]" /></th>
        <td>{{ formatNumber(time, 4) }}</td>
        <td>{{ repairedFaces }}</td>
        <td>{{ steps }}</td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
table {
  table-layout: fixed;
}

th:first-child {
  width: 50%;
}
</style>
