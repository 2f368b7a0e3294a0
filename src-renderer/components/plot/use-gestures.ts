import { computed, shallowRef, type ComputedRef, type Ref } from 'vue';
import type { Frame } from '../../../src-solver/figure/layout/layout';
import { fractionsAt } from '../../../src-solver/figure/layout/pick';
import { contains, pointIn, type Box, type Point } from '../../../src-solver/figure/layout/shapes';
import type { Range, Zoom } from './use-zoom';

/** A point of a panel, in fractions of it, so that it stays put when the margins change. */
export interface Cursor {
  panel: number;
  at: Point;
}

interface Gestures {
  cursor: Ref<Cursor | undefined>;
  /** The box that is being dragged out. */
  selection: ComputedRef<Box | undefined>;
  listeners: Record<string, (event: never) => void>;
}

/** In pixels: a shorter drag is a click, and a flatter one zooms only x. */
const LEAST_DRAG = 6;
const FLAT_DRAG = 18;
const KEY_STEP = 0.01;
const KEY_ZOOM = 1.5;

const clamp = (unit: number): number => Math.min(Math.max(unit, 0), 1);
const sorted = (a: number, b: number): Range => [Math.min(a, b), Math.max(a, b)];
const about = (centre: number, factor: number): Range => [
  centre * (1 - factor),
  centre + (1 - centre) * factor,
];

/** Turns the pointer, the wheel and the keys into a cursor, a zoom and picks. */
export function useGestures(
  frames: () => readonly Frame[],
  zoom: Zoom,
  pick: (cursor: Cursor) => void,
): Gestures {
  const cursor = shallowRef<Cursor>();
  const drag = shallowRef<Cursor & { frame: Frame; pans: boolean }>();

  const dragged = computed(() => {
    if (!drag.value || !cursor.value || drag.value.pans) return undefined;
    const { at, frame } = drag.value;
    const [x, y] = [0, 1].map((axis) => sorted(at[axis], cursor.value?.at[axis] ?? 0));
    if ((x[1] - x[0]) * frame.box.width < LEAST_DRAG) return undefined;
    return { frame, x, y: (y[1] - y[0]) * frame.box.height < FLAT_DRAG ? undefined : y };
  });

  const selection = computed((): Box | undefined => {
    if (!dragged.value) return undefined;
    const { frame, x, y = [0, 1] } = dragged.value;
    const [left, top] = pointIn(frame.box, [x[0], y[1]]);
    const [right, bottom] = pointIn(frame.box, [x[1], y[0]]);
    return { left, top, width: right - left, height: bottom - top };
  });

  function pointermove({ offsetX, offsetY }: MouseEvent): void {
    const point: Point = [offsetX, offsetY];
    const start = drag.value;
    const panel = start?.panel ?? frames().findIndex(({ box }) => contains(box, point));
    const frame = start?.frame ?? frames().at(panel);
    if (panel < 0 || !frame) return void (cursor.value = undefined);
    const [u, v] = fractionsAt(frame, point);
    cursor.value = { panel, at: [clamp(u), clamp(v)] };
    if (start?.pans) zoom.show(panel, frame, { x: [start.at[0] - u, start.at[0] - u + 1] });
  }

  function pointerdown(event: PointerEvent): void {
    pointermove(event);
    if (event.button !== 0 || !cursor.value) return;
    if (event.target instanceof Element) event.target.setPointerCapture(event.pointerId);
    drag.value = { ...cursor.value, frame: frames()[cursor.value.panel], pans: event.shiftKey };
  }

  function pointerup(): void {
    if (drag.value && dragged.value) zoom.show(drag.value.panel, drag.value.frame, dragged.value);
    else if (drag.value && !drag.value.pans) pick(drag.value);
    drag.value = undefined;
  }

  function showX(range: (u: number) => Range): void {
    const { panel = 0, at = [0.5] } = cursor.value ?? {};
    if (frames()[panel]) zoom.show(panel, frames()[panel], { x: range(at[0]) });
  }

  function wheel(event: WheelEvent): void {
    pointermove(event);
    if (!cursor.value) return;
    event.preventDefault();
    showX((u) => about(u, Math.exp(event.deltaY / 500)));
  }

  function move(right: number, up: number, panels = 0): void {
    const { panel = 0, at = [0.5, 0.5] } = cursor.value ?? {};
    cursor.value = {
      panel: (panel + panels + frames().length) % frames().length,
      at: [clamp(at[0] + right * KEY_STEP), clamp(at[1] + up * KEY_STEP)],
    };
  }

  function keydown(event: KeyboardEvent): void {
    const sideways = (sign: number): void =>
      event.shiftKey ? showX(() => [sign / 10, 1 + sign / 10]) : move(sign, 0);
    const actions: Partial<Record<string, () => void>> = {
      ArrowLeft: () => sideways(-1),
      ArrowRight: () => sideways(1),
      ArrowUp: () => move(0, 2),
      ArrowDown: () => move(0, -2),
      PageUp: () => move(0, 0, -1),
      PageDown: () => move(0, 0, 1),
      '+': () => showX((u) => about(u, 1 / KEY_ZOOM)),
      '-': () => showX((u) => about(u, KEY_ZOOM)),
      Escape: zoom.reset,
      Enter: () => cursor.value && pick(cursor.value),
    };
    const action = actions[event.key === '=' ? '+' : event.key];
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action();
  }

  const leave = (): void => void (cursor.value = drag.value = undefined);
  const listeners = { pointermove, pointerdown, pointerup, wheel, keydown, dblclick: zoom.reset };
  return {
    cursor,
    selection,
    listeners: { ...listeners, pointerleave: leave, pointercancel: leave, blur: leave },
  };
}
