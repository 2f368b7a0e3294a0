import { defineStore } from 'pinia';
import { computed, reactive, ref, type WritableComputedRef } from 'vue';
import { plainText } from '../../src-solver/base/label';
import {
  DEFAULT_STYLE,
  type AxisOptions,
  type FigureOptions,
} from '../../src-solver/figure/export/options';
import type { Panel } from '../../src-solver/plots/plot';
import { useFigureStore } from './figure';

type Layout = Pick<FigureOptions, 'columns' | 'inset'>;
type Part = 'x' | 'y' | 'title';

/** The user's choices in the Figure view. */
export const useFigureOptionsStore = defineStore('figure-options', () => {
  const figure = useFigureStore();
  const style = reactive({ ...DEFAULT_STYLE });
  const unit = ref<'mm' | 'in'>('mm');
  /** By the plot's name, since another plot has other panels and ranges. */
  const layouts = reactive(new Map<string | undefined, Layout>());
  const ofThisPlot = <Key extends keyof Layout>(key: Key): WritableComputedRef<Layout[Key]> =>
    computed({
      get: () => layouts.get(figure.plot?.name)?.[key],
      set: (value) =>
        layouts.set(figure.plot?.name, { ...layouts.get(figure.plot?.name), [key]: value }),
    });
  const [columns, inset] = [ofThisPlot('columns'), ofThisPlot('inset')];
  /** By what they change, so they hold while the case is edited and serve all panels with that axis. */
  const edits = reactive(new Map<string, AxisOptions>());

  function keyOf(panel: Panel, part: Part): string {
    const labels = part === 'title' ? [panel.y.label, panel.title ?? ''] : [panel[part].label];
    return JSON.stringify([figure.plot?.name, part, labels.map(plainText)]);
  }

  const editsOf = (panel: Panel, part: Part): AxisOptions => edits.get(keyOf(panel, part)) ?? {};

  function edit(panel: Panel, part: Part, change: AxisOptions): void {
    edits.set(keyOf(panel, part), { ...editsOf(panel, part), ...change });
  }

  const options = computed((): FigureOptions => ({
    ...style,
    columns: columns.value,
    inset: inset.value && { ...inset.value },
    panels: figure.plot?.panels.map((panel) => ({
      title: editsOf(panel, 'title').label,
      x: editsOf(panel, 'x'),
      y: editsOf(panel, 'y'),
    })),
  }));

  function reset(): void {
    Object.assign(style, { ...DEFAULT_STYLE, height: undefined });
    layouts.clear();
    edits.clear();
  }

  return { style, unit, columns, inset, options, editsOf, edit, reset };
});
