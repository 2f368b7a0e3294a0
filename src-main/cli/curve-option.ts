/* The value of `--curve`, such as `roe:color=red,line=dotted,name=$\Phi_{a,b}$`. */
import { InvalidArgumentError } from 'commander';
import { quote, suggest } from '../../src-solver/base/wording';
import {
  COLOR,
  LINES,
  MARKED_POINTS,
  MARKERS,
  RANGES,
  type CurveSettings,
} from '../../src-solver/case/figure/settings';
import { THEMES } from '../../src-solver/plots/palette';
import { numberIn } from './options';

const HUES = ['red', 'blue', 'green', 'pink', 'yellow', 'light-blue', 'purple', 'brown'];
/** The palette's own, which colour-blind readers tell apart. */
const NAMED_COLORS = new Map([
  ...HUES.map((name, i): [string, string] => [name, THEMES.light.series[i]]),
  ['black', THEMES.light.ink],
  ['grey', THEMES.light.guide],
]);

function oneOf<Word extends string>(words: readonly Word[]): (text: string) => Word {
  return (text) => {
    const word = words.find((candidate) => candidate === text);
    if (word) return word;
    throw new InvalidArgumentError(`There is no ${quote(text)}. ${suggest(text, words)}`);
  };
}

function color(text: string): string {
  const code = NAMED_COLORS.get(text) ?? text.replace(/^#(\w)(\w)(\w)$/, '#$1$1$2$2$3$3');
  if (COLOR.test(code)) return code;
  throw new InvalidArgumentError(
    `Use a colour like #d55e00, or ${[...NAMED_COLORS.keys()].join(', ')}.`,
  );
}

const truth = (text: string): boolean => oneOf(['true', 'false'])(text) === 'true';

const READERS: { [Key in keyof CurveSettings]-?: (text: string) => CurveSettings[Key] } = {
  name: String,
  hidden: truth,
  color,
  line: oneOf(LINES),
  width: numberIn(...RANGES.lineWidth),
  markers: oneOf(MARKED_POINTS),
  marker: oneOf(MARKERS),
  markerSize: numberIn(...RANGES.markerSize),
  filled: truth,
  onTop: truth,
};
const SETTINGS = Object.keys(READERS) as (keyof CurveSettings)[];
/** A name may hold commas, so only one before a known setting ends it. */
const NEXT_SETTING = new RegExp(`,\\s*(?=(?:${SETTINGS.join('|')})=)`);

export type CurveChange = [key: string, settings: CurveSettings];

export function curveChange(text: string, earlier: CurveChange[] = []): CurveChange[] {
  const [, key, list] = /^(.+?):\s*(\w+=.*)$/s.exec(text) ?? [];
  if (!key) throw new InvalidArgumentError('Write it like roe:color=red,line=dotted.');
  const entries = list.split(NEXT_SETTING).flatMap((part) => {
    const items = part.startsWith('name=') ? [part] : part.split(/,\s*(?=\w+=)/);
    return items.map((item) => {
      const setting = oneOf(SETTINGS)(item.slice(0, item.indexOf('=')));
      return [setting, READERS[setting](item.slice(setting.length + 1))];
    });
  });
  return [...earlier, [key, Object.fromEntries(entries)]];
}
