<script setup lang="ts">
import { computed, ref, watchEffect } from 'vue';
import type { Figure } from '../../../src-solver/figure/export/figure';
import { MILLIMETRES, toPixels } from '../../../src-solver/figure/export/options';
import { svgOf } from '../../../src-solver/figure/export/svg';
import LegendButtons from '../../components/plot/LegendButtons.vue';
import { useFigureOptionsStore } from '../../stores/figure-options';
import { svgUrl } from './images';

const props = defineProps<{ figure: Figure; isOutdated: boolean }>();
const choices = useFigureOptionsStore();

const url = ref('');
watchEffect((onCleanup) => {
  const shown = (url.value = svgUrl(svgOf(props.figure)));
  // Not at once: the browser logs an error for an address that is revoked while it loads.
  onCleanup(() => setTimeout(() => URL.revokeObjectURL(shown), 5000));
});

const caption = computed(() => {
  const { width, height, dpi } = props.figure;
  const sides = (write: (side: number) => number): string => [width, height].map(write).join(' × ');
  const size = sides((side) => Number((side / MILLIMETRES[choices.unit]).toPrecision(3)));
  return `${size} ${choices.unit}. As a PNG, ${sides((side) => toPixels(side, dpi))} pixels at ${dpi} dpi.`;
});
</script>

<template>
  <figure>
    <div class="desk">
      <div
        class="sheet"
        :class="{ outdated: isOutdated }"
        :style="{ '--shape': figure.width / figure.height }"
      >
        <img :src="url" alt="Preview of the figure" />
        <LegendButtons
          :entries="figure.entries"
          :extent="figure.extent"
          @toggle="choices.changeCurves($event.keys, { hidden: true })"
        />
      </div>
    </div>
    <figcaption class="hint">{{ caption }}</figcaption>
  </figure>
</template>

<style scoped>
figure {
  display: grid;
  flex: 1 1 0;
  grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
  gap: var(--space-2);
  min-height: 0;
  text-align: center;
}

.desk {
  display: grid;
  container-type: size;
  place-items: center;
  padding: var(--space-4);
  border-radius: var(--radius);
  background: var(--surface-hover);
}

.outdated {
  opacity: 0.4;
}

img {
  display: block;
  width: 100%;
}

.sheet {
  position: relative;
  width: min(100cqw, 100cqh * var(--shape));
  background: #ffffff;
  box-shadow: var(--shadow);
}
</style>
