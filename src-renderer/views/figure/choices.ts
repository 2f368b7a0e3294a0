import { plainText } from '../../../src-solver/base/label';
import type { LegendPlace } from '../../../src-solver/case/figure/settings';
import type { Plot } from '../../../src-solver/plots/plot';
import type { Choice } from '../../components/choice';

const NAMES: Record<LegendPlace, string> = {
  top: 'Above',
  bottom: 'Below',
  right: 'Beside',
  inside: 'Emptiest corner',
  'upper-left': 'Upper left',
  'upper-right': 'Upper right',
  'lower-left': 'Lower left',
  'lower-right': 'Lower right',
  none: 'None',
};

export function placeChoices<Place extends LegendPlace>(places: readonly Place[]): Choice<Place>[] {
  return places.map((value) => ({ value, label: NAMES[value] }));
}

export function wordChoices<Word extends string>(words: readonly Word[]): Choice<Word>[] {
  return words.map((value) => ({ value, label: value[0].toUpperCase() + value.slice(1) }));
}

export function panelChoices({ panels }: Plot): Choice<number>[] {
  return panels.map(({ title, y }, value) => ({
    value,
    label: `${value + 1}: ${[y.label, title ?? ''].map(plainText).filter(Boolean).join(', ')}`,
  }));
}
