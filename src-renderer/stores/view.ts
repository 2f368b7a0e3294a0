import { defineStore } from 'pinia';
import { ref } from 'vue';

export type ViewName = 'solve' | 'dissipation' | 'studies' | 'figure';

export const useViewStore = defineStore('view', () => {
  const current = ref<ViewName>('solve');
  const helpPage = ref<'help' | 'about'>();

  function show(name: ViewName): void {
    current.value = name;
  }

  return { current, helpPage, show };
});
