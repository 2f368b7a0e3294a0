import { defineStore } from 'pinia';
import { ref } from 'vue';

export type ViewName = 'solve' | 'dissipation' | 'studies' | 'figure';

export const useViewStore = defineStore('view', () => {
  const current = ref<ViewName>('solve');
  /** Of the two views whose plots are saved with the case, the one that was on show last. */
  const lastPlotView = ref<'solve' | 'dissipation'>('solve');
  const helpPage = ref<'help' | 'about'>();

  function show(name: ViewName): void {
    current.value = name;
    if (name === 'solve' || name === 'dissipation') lastPlotView.value = name;
  }

  return { current, lastPlotView, helpPage, show };
});
