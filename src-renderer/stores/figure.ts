import { defineStore } from 'pinia';
import { computed, onActivated, onMounted, shallowRef } from 'vue';
import type { Plot } from '../../src-solver/plots/plot';

type Source = () => Plot | undefined;

/** The plot that the Figure view exports. */
export const useFigureStore = defineStore('figure', () => {
  const source = shallowRef<Source>();
  return { source, plot: computed(() => source.value?.()) };
});

/**
 * For a view's setup: once the view has been on show, the Figure tab follows this plot, so the
 * user exports what they last looked at. Give it unthinned data; it is called only when needed.
 */
export function offerFigure(source: Source): void {
  const figure = useFigureStore();
  const offer = (): void => void (figure.source = source);
  onMounted(offer);
  onActivated(offer);
}
