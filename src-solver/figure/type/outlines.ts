/* From the SVG that MathJax makes to bare outlines, which every format can draw. */
import { LiteElement } from '@mathjax/src/js/adaptors/lite/Element.js';
import svgPath from 'svgpath';
import { InputError } from '../../base/errors';

/** The thickness of a rule that states none, in the units of a formula. */
const RULE = 70;

const numbersOf = ({ attributes }: LiteElement, ...names: string[]): number[] =>
  names.map((name) => Number(attributes[name] ?? 0));

const bar = (x: number, y: number, width: number, height: number): string =>
  `M${x} ${y}h${width}v${height}h${-width}Z`;

const thicknessOf = (element: LiteElement): number => numbersOf(element, 'stroke-width')[0] || RULE;

/** A level or upright line. */
function rule(x1: number, y1: number, x2: number, y2: number, thickness: number): string {
  const [x, y] = [Math.min(x1, x2) - thickness / 2, Math.min(y1, y2) - thickness / 2];
  return bar(x, y, Math.abs(x2 - x1) + thickness, Math.abs(y2 - y1) + thickness);
}

function rectangle(element: LiteElement): string[] {
  const [x, y, width, height] = numbersOf(element, 'x', 'y', 'width', 'height');
  const isFrame = element.attributes.fill === 'none' || 'data-frame' in element.attributes;
  if (!isFrame) return [bar(x, y, width, height)];
  return [0, 1].flatMap((far) => [
    rule(x, y + far * height, x + width, y + far * height, thicknessOf(element)),
    rule(x + far * width, y, x + far * width, y + height, thicknessOf(element)),
  ]);
}

/** An inner `svg` cuts the straight piece of a stretched bracket or arrow to length. */
function cut(element: LiteElement, path: string): string {
  const [left, top, width, height] = String(element.attributes.viewBox).split(' ').map(Number);
  const [x, y] = numbersOf(element, 'x', 'y');
  const across = (value: number): number => x + Math.min(Math.max(value - left, 0), width);
  const down = (value: number): number => y + Math.min(Math.max(value - top, 0), height);
  return svgPath(path)
    .abs()
    .unshort()
    .iterate((segment) => {
      for (let i = 1; i < segment.length; i++) {
        segment[i] = (segment[0] === 'V' || i % 2 === 0 ? down : across)(Number(segment[i]));
      }
    })
    .toString();
}

function untransformed(element: LiteElement): string[] {
  switch (element.kind) {
    case 'g':
      return outlinesIn(element);
    case 'svg':
      return outlinesIn(element).map((path) => cut(element, path));
    case 'path':
      return element.attributes.d ? [element.attributes.d] : [];
    case 'rect':
      return rectangle(element);
    case 'line': {
      const [x1, y1, x2, y2] = numbersOf(element, 'x1', 'y1', 'x2', 'y2');
      return [rule(x1, y1, x2, y2, thicknessOf(element))];
    }
    case 'text': {
      const text = element.children.map((child) => ('value' in child ? child.value : '')).join('');
      throw new InputError({
        message: `The mathematics has no ${text}. Write it outside the dollar signs.`,
      });
    }
    default:
      throw new InputError({ message: 'This cannot be drawn in a figure.' });
  }
}

/** All that an element holds, in its own coordinates. */
export function outlinesIn({ children }: LiteElement): string[] {
  return children
    .filter((child) => child instanceof LiteElement)
    .flatMap((child) => {
      const { transform } = child.attributes;
      return untransformed(child).map((path) =>
        transform ? svgPath(path).transform(transform).toString() : path,
      );
    });
}

export const rounded = (path: string): string => svgPath(path).abs().round(1).toString();
