import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import {
  DEFAULT_STYLE,
  type AxisSettings,
  type CurveSettings,
  type FigurePlot,
  type FigureSettings,
} from '../../src-solver/case/figure/settings';
import { figureFor, merged, styleOf, withFigure } from '../../src-solver/case/figure/stored';
import type { FigureOptions } from '../../src-solver/figure/export/options';
import { entryOf } from '../../src-solver/figure/layout/keys';
import { useCaseStore } from './case';
import { useFigureStore, type ScreenChanges } from './figure';

const UNCHANGED: ScreenChanges = { zoom: {}, hidden: [] };

/** The keys typed into one field are one gesture, but each click on a switch is its own. */
const gestureOf = (keys: readonly string[], changes: object): string =>
  JSON.stringify([keys, Object.keys(changes), Object.values(changes).includes(true)]);

/** The user's choices in the Figure view. They are kept in the case, and undone with it. */
export const useFigureOptionsStore = defineStore('figure-options', () => {
  const [cases, figure] = [useCaseStore(), useFigureStore()];
  const unit = ref<'mm' | 'in'>('mm');
  /** The style of a case that has no figure yet: that of the last one that had. */
  const usualStyle = shallowRef(DEFAULT_STYLE);
  const lastStyle = computed(() =>
    cases.figures[0] ? styleOf(cases.figures[0]) : usualStyle.value,
  );

  const spec = computed(
    (): FigurePlot => figure.plot?.spec ?? { mode: figure.plot ? 'study' : 'profiles' },
  );
  function optionsOf(plot: FigurePlot): FigureOptions {
    const own = cases.figures.length > 0 ? figureFor(cases.figures, plot.mode) : usualStyle.value;
    return { ...own, ...styleOf(own), plot };
  }
  const options = computed(() => optionsOf(spec.value));

  /** The plot that the view showed last. */
  let shown: FigurePlot | undefined;
  /** By kind of plot: what its figure has already taken over from the screen. */
  const taken = new Map<string, ScreenChanges>();
  cases.$onAction(({ name }) => {
    if (name === 'load' || name === 'open') usualStyle.value = lastStyle.value;
  });
  watch(
    () => cases.openings,
    () => {
      shown = undefined;
      taken.clear();
    },
    { flush: 'sync' },
  );

  /** Changes with one `gesture` in quick succession undo together. */
  function change(changes: FigureSettings, gesture = gestureOf([], changes)): void {
    cases.editFigures(withFigure(cases.figures, { ...options.value, ...changes }), gesture);
  }

  function changeAxes(keys: readonly string[], changes: AxisSettings): void {
    const axes = merged(
      options.value.axes,
      keys.map((key) => [key, changes]),
    );
    change({ axes }, gestureOf(keys, changes));
  }

  function changeCurves(keys: readonly string[], changes: CurveSettings): void {
    const curves = merged(
      options.value.curves,
      keys.map((key) => [key, changes]),
    );
    change({ curves }, gestureOf(keys, changes));
  }

  function changeTitle(key: string, title: string): void {
    const others = Object.entries(options.value.titles ?? {}).filter(([other]) => other !== key);
    change(
      { titles: Object.fromEntries(title ? [...others, [key, title]] : others) },
      `title ${key}`,
    );
  }

  /** Takes over what was zoomed or hidden since the last time. Limits typed since then stay. */
  function takeFromScreen(): void {
    const [before, now] = [
      taken.get(spec.value.mode) ?? UNCHANGED,
      figure.screenChanges() ?? UNCHANGED,
    ];
    taken.set(spec.value.mode, now);
    const { axes, curves } = options.value;
    const isSame = (a?: AxisSettings, b?: AxisSettings): boolean =>
      a?.min === b?.min && a?.max === b?.max;
    const zoomed = Object.keys({ ...before.zoom, ...now.zoom }).flatMap(
      (key): [string, AxisSettings][] => {
        const [old, limits] = [entryOf(before.zoom, key), entryOf(now.zoom, key)];
        if (limits) return isSame(old, limits) ? [] : [[key, limits]];
        return isSame(old, entryOf(axes, key)) ? [[key, { min: undefined, max: undefined }]] : [];
      },
    );
    const toggled = [...before.hidden, ...now.hidden]
      .filter((key) => before.hidden.includes(key) !== now.hidden.includes(key))
      .map((key): [string, CurveSettings] => [
        key,
        { hidden: now.hidden.includes(key) || undefined },
      ]);
    if (zoomed.length + toggled.length === 0) return;
    change({ axes: merged(axes, zoomed), curves: merged(curves, toggled) });
  }

  /** Makes the plot that the view showed last the one that the case reopens with. */
  function keepShown(): void {
    if (shown) cases.amendFigures(withFigure(cases.figures, optionsOf(shown)));
  }

  /** A look alone leaves the case unchanged, unless its figure was of another plot of this kind. */
  function noteShown(): void {
    shown = spec.value.mode === 'study' ? undefined : spec.value;
    const { plot: stored = {} } = figureFor(cases.figures, spec.value.mode);
    const now = new Map(Object.entries(spec.value));
    const differs = ([key, value]: [string, unknown]): boolean =>
      JSON.stringify(value) !== JSON.stringify(now.get(key));
    if (Object.entries(stored).some(differs)) keepShown();
  }

  function reset(): void {
    cases.editFigures(withFigure(cases.figures, { plot: spec.value }));
  }

  return {
    unit,
    usualStyle,
    lastStyle,
    options,
    change,
    changeAxes,
    changeCurves,
    changeTitle,
    takeFromScreen,
    noteShown,
    keepShown,
    reset,
  };
});
