import { init, use, type EChartsType } from 'echarts/core';
import { CanvasRenderer } from 'echarts/renderers';
import { computed, onBeforeUnmount, onMounted, shallowRef, watchPostEffect } from 'vue';
import type { ComputedRef, Ref } from 'vue';
import { chartOption } from '../../../src-solver/figure/layout/chart-option';
import { drawPlot, type Drawing } from '../../../src-solver/figure/layout/drawing';
import type { Page } from '../../../src-solver/figure/layout/page';
import { THEMES } from '../../../src-solver/plots/palette';
import type { Plot } from '../../../src-solver/plots/plot';
import { useThemeStore } from '../../stores/theme';

use([CanvasRenderer]);

const MEASURED_SIZE = 100;
const MOST_REMEMBERED = 5000;

function measurer(fontFamily: string): Page['measure'] {
  const context = new OffscreenCanvas(1, 1).getContext('2d');
  if (!context) throw new Error('This window cannot draw.');
  let font = '';
  // A layout measures the same numbers many times, and so does the next. Changing the font is slow.
  const widths = new Map<string, number>();
  return (text, italic) => {
    const key = `${italic} ${text}`;
    const known = widths.get(key);
    if (known !== undefined) return known;
    if (widths.size > MOST_REMEMBERED) widths.clear();
    const wanted = `${italic ? 'italic ' : ''}${MEASURED_SIZE}px ${fontFamily}`;
    if (font !== wanted) context.font = font = wanted;
    const width = context.measureText(text).width / MEASURED_SIZE;
    widths.set(key, width);
    return width;
  };
}

/** Keeps a chart of the plot in the element, at its size and in the window's theme and font. */
export function useChart(
  element: Readonly<Ref<HTMLElement | null>>,
  plot: () => Plot,
  legend: () => Page['legend'],
): ComputedRef<Drawing | undefined> {
  const themes = useThemeStore();
  const theme = computed(() => (themes.dark ? 'dark' : 'light'));
  const { fontFamily } = getComputedStyle(document.body);
  const measure = shallowRef(measurer(fontFamily));
  const measureAgain = (): void => void (measure.value = measurer(fontFamily));
  const size = shallowRef<{ width: number; height: number }>();
  let chart: EChartsType | undefined;

  // A hidden element has no size. The chart keeps its last one until the element shows again.
  const observer = new ResizeObserver(([{ contentRect }]) => {
    const [width, height] = [Math.floor(contentRect.width), Math.floor(contentRect.height)];
    const isSame = width === size.value?.width && height === size.value.height;
    if (width > 0 && height > 0 && !isSame) size.value = { width, height };
  });

  const drawing = computed(
    () =>
      size.value &&
      drawPlot(plot(), {
        ...size.value,
        em: size.value.width > 1200 ? 14 : 12.5,
        lineWidth: 1.8,
        grain: 1,
        pixel: 1 / devicePixelRatio,
        theme: theme.value,
        measure: measure.value,
        legend: legend(),
        minorTicks: false,
        gridLines: true,
        letters: false,
      }),
  );

  watchPostEffect(() => {
    if (!element.value || !drawing.value) return;
    const { width, height, layers, texts } = drawing.value;
    if (chart?.getDevicePixelRatio() !== devicePixelRatio) {
      chart?.dispose();
      chart = init(element.value, undefined, { width, height, devicePixelRatio });
    } else if (chart.getWidth() !== width || chart.getHeight() !== height) {
      chart.clear();
      chart.resize({ width, height });
    }
    const lettering = { texts, fontFamily, color: THEMES[theme.value].ink };
    chart.setOption(chartOption(layers, lettering), { notMerge: true });
  });

  onMounted(() => {
    if (element.value) observer.observe(element.value);
    document.fonts.addEventListener('loadingdone', measureAgain);
  });
  onBeforeUnmount(() => {
    observer.disconnect();
    document.fonts.removeEventListener('loadingdone', measureAgain);
    chart?.dispose();
  });
  return drawing;
}
