/* What a figure's settings call the parts of a plot. Keys outlast changes to the data and the case. */
import { plainText, type Label } from '../../base/label';
import type { Axis, Plot } from '../../plots/plot';

interface PanelKeys {
  x: string;
  /** Also that of the panel's title. */
  y: string;
  bar?: string;
}

export const axisKey = ({ key, label }: Axis): string => key || plainText(label);

/** Of a curve, a region or a mark. */
export const entryKey = ({ key, name = '' }: { key?: string; name?: Label }): string =>
  key ?? plainText(name);

export function entryKeys({ panels }: Pick<Plot, 'panels'>): string[] {
  const entries = panels.flatMap(({ curves, regions = [], marks = [] }) => [
    ...curves,
    ...regions,
    ...marks,
  ]);
  return [...new Set(entries.map(entryKey))].filter(Boolean);
}

/** Panels share the key of their x axis. A y axis that comes again is numbered: "d(ν)", "d(ν) 2". */
export function panelKeys({ panels }: Pick<Plot, 'panels'>): PanelKeys[] {
  const names = panels.map((panel) => axisKey(panel.y));
  return panels.map(({ x, heatMap }, i) => {
    const earlier = names.slice(0, i).filter((name) => name === names[i]).length;
    const y = earlier > 0 ? `${names[i]} ${earlier + 1}` : names[i];
    return { x: axisKey(x), y, bar: heatMap && axisKey(heatMap.color) };
  });
}

/** The entry of a dictionary that a user wrote, whose keys may be any text. */
export function entryOf<Value>(
  entries: Readonly<Record<string, Value>> | undefined,
  key: string,
): Value | undefined {
  return entries && Object.hasOwn(entries, key) ? entries[key] : undefined;
}
