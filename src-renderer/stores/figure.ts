import { defineStore } from 'pinia';
import { computed, onActivated, onMounted, onUnmounted, ref, shallowRef, watch } from 'vue';
import type { AxisSettings } from '../../src-solver/case/figure/settings';
import type { Plot } from '../../src-solver/plots/plot';
import { useViewStore } from './view';

type Source = () => Plot | undefined;

/** How the user has changed a plot on the screen, by the keys of a figure's settings. */
export interface ScreenChanges {
  zoom: Record<string, Pick<AxisSettings, 'min' | 'max'>>;
  hidden: readonly string[];
}

type Screen = () => ScreenChanges & { name: string };

/** The plot that the Figure view exports. */
export const useFigureStore = defineStore('figure', () => {
  const source = shallowRef<Source>();
  const plot = computed(() => source.value?.());
  /** The one that was on show last comes first. */
  const screens = shallowRef<readonly Screen[]>([]);
  const screenChanges = (): ScreenChanges | undefined =>
    screens.value.map((screen) => screen()).find(({ name }) => name === plot.value?.name);

  /** Set when the view is asked for by anything but its tab, which keeps the focus. */
  const wantsFocus = ref(false);
  const view = useViewStore();
  watch(
    () => view.current,
    (name) => (wantsFocus.value = name === 'figure' && document.activeElement?.role !== 'tab'),
    { flush: 'sync' },
  );
  return { source, plot, screens, screenChanges, wantsFocus };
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

/** For the setup of a plot on the screen, whose zoom and hidden curves its figure takes over. */
export function offerScreen(screen: Screen): void {
  const figure = useFigureStore();
  const others = (): Screen[] => figure.screens.filter((other) => other !== screen);
  const offer = (): void => void (figure.screens = [screen, ...others()]);
  onMounted(offer);
  onActivated(offer);
  onUnmounted(() => (figure.screens = others()));
}
