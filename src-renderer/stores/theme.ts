import { defineStore } from 'pinia';
import { computed, ref, watchSyncEffect } from 'vue';
import type { Theme } from '../../src-solver/service/desktop/platform';

export const useThemeStore = defineStore('theme', () => {
  const choice = ref<Theme>('system');
  const query = matchMedia('(prefers-color-scheme: dark)');
  const systemIsDark = ref(query.matches);
  query.addEventListener('change', () => (systemIsDark.value = query.matches));

  const dark = computed(() =>
    choice.value === 'system' ? systemIsDark.value : choice.value === 'dark',
  );
  watchSyncEffect(() => (document.documentElement.dataset.theme = dark.value ? 'dark' : 'light'));

  return { choice, dark };
});
