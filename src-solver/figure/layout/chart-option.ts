/*
 * A drawing as one series of ECharts' own elements. Its line series and axes would lay out again
 * what is already placed, at each redraw, and drop points that lie within 2 px of each other.
 */
import { CustomChart, type CustomSeriesOption } from 'echarts/charts';
import { use, type ComposeOption } from 'echarts/core';
import type { Layer } from './content';
import { pointIn, type Shape, type Text } from './shapes';

use([CustomChart]);

type Rendered = ReturnType<NonNullable<CustomSeriesOption['renderItem']>>;
type Elements = Extract<Rendered, { type: 'group' }>['children'];

interface Lettering {
  texts: readonly Text[];
  fontFamily: string;
  color: string;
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

const lineElements = ({ lines, box }: Layer): Elements =>
  lines.flatMap(({ strokes, stroke, lineWidth, dash }) =>
    strokes.map((points) => ({
      type: 'polyline',
      shape: { points: points.map((point) => [...pointIn(box, point)]) },
      style: {
        fill: 'none',
        stroke,
        lineWidth,
        lineDash: dash.length ? dash : undefined,
        lineJoin: 'round',
      },
    })),
  );

const textElements = ({ texts, fontFamily, color }: Lettering): Elements =>
  texts.map(({ text, x, y, size, italic, angle, opacity = 1 }) => ({
    type: 'text',
    x,
    y,
    rotation: angle,
    style: {
      text,
      font: `${italic ? 'italic ' : ''}${size}px ${fontFamily}`,
      fill: color,
      opacity,
      verticalAlign: 'middle',
    },
  }));

/** Texts are given with their font and colour, or left for the caller to set. */
export function chartOption(
  layers: readonly Layer[],
  lettering?: Lettering,
): ComposeOption<CustomSeriesOption> {
  const children = [
    ...layers.flatMap((layer) => [
      ...pathElements(layer.under),
      ...lineElements(layer),
      ...pathElements(layer.over),
    ]),
    ...(lettering ? textElements(lettering) : []),
  ];
  const series: CustomSeriesOption = {
    type: 'custom',
    coordinateSystem: 'none',
    silent: true,
    data: [0],
    // Merging would hand an old element's position on to whatever takes its place.
    renderItem: () => ({ type: 'group', children, $mergeChildren: false }),
  };
  return { animation: false, series: [series] };
}
