import { CustomChart, LineChart } from 'echarts/charts';
import type { CustomSeriesOption, LineSeriesOption } from 'echarts/charts';
import { GridSimpleComponent, type GridComponentOption } from 'echarts/components';
import { use, type ComposeOption } from 'echarts/core';
import type { Layer, Line } from './content';
import type { Shape, Text } from './shapes';

use([CustomChart, LineChart, GridSimpleComponent]);

type ChartOption = ComposeOption<CustomSeriesOption | LineSeriesOption | GridComponentOption>;
type Rendered = ReturnType<NonNullable<CustomSeriesOption['renderItem']>>;
type Elements = Extract<Rendered, { type: 'group' }>['children'];

function elementSeries(children: Elements): CustomSeriesOption {
  return {
    type: 'custom',
    coordinateSystem: 'none',
    silent: true,
    data: [0],
    // Merging would hand an old element's position on to whatever takes its place.
    renderItem: () => ({ type: 'group', children, $mergeChildren: false }),
  };
}

const pathElements = (shapes: readonly Shape[]): Elements =>
  shapes
    .filter(({ path }) => path.startsWith('M'))
    .map(({ path, fill = 'none', stroke, lineWidth, dash, join, opacity = 1 }) => ({
      type: 'path',
      shape: { pathData: path },
      style: {
        fill,
        stroke,
        lineWidth,
        lineDash: dash?.length ? dash : undefined,
        opacity,
        ...(join && { lineJoin: join }),
      },
    }));

function lineSeries(line: Line, grid: number): LineSeriesOption {
  const { strokes, stroke, lineWidth, dash } = line;
  return {
    type: 'line',
    xAxisIndex: grid,
    yAxisIndex: grid,
    silent: true,
    clip: false,
    showSymbol: false,
    emphasis: { disabled: true },
    lineStyle: {
      color: stroke,
      width: lineWidth,
      type: dash.length ? dash : 'solid',
      join: 'round',
    },
    data: strokes.flatMap((points) => [...points.map(([u, v]) => [u, v]), [NaN, NaN]]),
  };
}

/** Texts are given with their font and colour, or left for the caller to set. */
export function chartOption(
  layers: readonly Layer[],
  lettering?: { texts: readonly Text[]; fontFamily: string; color: string },
): ChartOption {
  const axes = layers.map((_, gridIndex) => ({ gridIndex, show: false, min: 0, max: 1 }));
  const texts: Elements = (lettering?.texts ?? []).map(
    ({ text, x, y, size, italic, angle, opacity = 1 }) => ({
      type: 'text',
      x,
      y,
      rotation: angle,
      style: {
        text,
        font: `${italic ? 'italic ' : ''}${size}px ${lettering?.fontFamily}`,
        fill: lettering?.color,
        opacity,
        verticalAlign: 'middle',
      },
    }),
  );
  return {
    animation: false,
    grid: layers.map(({ box }) => ({ ...box, outerBoundsMode: 'none' })),
    xAxis: axes.map((axis) => ({ ...axis, type: 'value' })),
    yAxis: axes.map((axis) => ({ ...axis, type: 'value' })),
    // Series of equal z would be stacked in the order in which earlier plots created them.
    series: [
      ...layers.flatMap(({ under, lines, over }, i) => [
        elementSeries(pathElements(under)),
        ...lines.map((line) => lineSeries(line, i)),
        elementSeries(pathElements(over)),
      ]),
      elementSeries(texts),
    ].map((series, z) => ({ ...series, z })),
  };
}
