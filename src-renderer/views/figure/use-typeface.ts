import { computed, shallowRef, watch, type ComputedRef, type InjectionKey } from 'vue';
import type { FontName } from '../../../src-solver/case/figure/settings';
import { needsTex } from '../../../src-solver/figure/export/labels';
import type { FigureOptions } from '../../../src-solver/figure/export/options';
import { Typeface } from '../../../src-solver/figure/type/typeface';
import { useNoticesStore } from '../../stores/notices';
import { fetchFont } from './images';

export const TYPEFACE: InjectionKey<ComputedRef<Typeface | undefined>> = Symbol('typeface');

/** The typeface of a figure, once all that it needs has been loaded. */
export function useTypeface(options: () => FigureOptions): ComputedRef<Typeface | undefined> {
  const notices = useNoticesStore();
  const loaded = shallowRef<Partial<Record<FontName, { typeface: Typeface; hasTex: boolean }>>>({});
  const font = computed(() => options().font);
  const wantsTex = computed(() => needsTex(options()));

  async function load(name: FontName, withTex: boolean): Promise<void> {
    const typeface = loaded.value[name]?.typeface ?? (await Typeface.load(name, fetchFont));
    if (withTex) await typeface.loadTex();
    if (loaded.value[name]?.hasTex) return;
    loaded.value = { ...loaded.value, [name]: { typeface, hasTex: withTex } };
  }

  watch(
    [font, wantsTex],
    (wanted) => notices.attempt('Could not load the font for figures.', () => load(...wanted)),
    { immediate: true },
  );
  return computed(() => {
    const { typeface, hasTex } = loaded.value[font.value] ?? {};
    return hasTex || !wantsTex.value ? typeface : undefined;
  });
}
