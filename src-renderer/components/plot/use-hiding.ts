import { computed, shallowRef, watch, type ComputedRef, type Ref } from 'vue';
import { entryKey } from '../../../src-solver/figure/layout/keys';
import type { LegendEntry } from '../../../src-solver/figure/layout/legend';
import type { Plot } from '../../../src-solver/plots/plot';

interface Hiding {
  plot: ComputedRef<Plot>;
  keys: Readonly<Ref<readonly string[]>>;
  toggle(entry: LegendEntry): void;
}

/** What clicks on the legend have hidden. It stays hidden until the plot is another. */
export function useHiding(whole: () => Plot): Hiding {
  const keys = shallowRef<readonly string[]>([]);
  watch(
    () => whole().name,
    () => keys.value.length > 0 && (keys.value = []),
  );

  const marked = <Item extends Parameters<typeof entryKey>[0]>(
    items: readonly Item[] = [],
  ): Item[] => items.map((item) => ({ ...item, hidden: keys.value.includes(entryKey(item)) }));
  const plot = computed(() => {
    if (keys.value.length === 0) return whole();
    const panels = whole().panels.map((panel) => ({
      ...panel,
      curves: marked(panel.curves),
      regions: marked(panel.regions),
      marks: marked(panel.marks),
    }));
    return { ...whole(), panels };
  });

  function toggle(entry: LegendEntry): void {
    const others = keys.value.filter((key) => !entry.keys.includes(key));
    keys.value = entry.hidden ? others : [...others, ...entry.keys];
  }

  return { plot, keys, toggle };
}
