import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { CLI } from '../support/cli';
import { appWaits } from './against-app';
import { sweep } from './studies';
import { commandSeconds, digits, inTurns, meterOf, ratesInTurns, smoothDocument } from './timing';

const SCHEMES = {
  roe: { flux: 'roe' },
  'hllx-omega': { flux: 'hllx-omega', omega: 0.4 },
  limiter: { flux: 'hllx-omega', omega: 'limiter' },
};
const CELLS = 4096;
/** Named in full, so that both builds do the same work whatever their presets hold. */
const STUDY = [
  '--vary',
  'omega=0:1:9999',
  '--set',
  `schemes=[${JSON.stringify(SCHEMES['hllx-omega'])}]`,
];

const row = (theirs, ours) => ({
  other: digits(theirs),
  this: digits(ours),
  'this / other': digits(ours / theirs),
});

/** This build beside another one, each through its own library and command line. */
export async function benchAgainst({ against }) {
  if (!against) return console.log('Name a built checkout with --against FOLDER.');
  const commands = [resolve(against, 'out', 'cli', 'main.js'), CLI];
  const [theirs, ours] = await Promise.all(
    commands.map(
      (main) => import(/* @vite-ignore */ new URL('index.js', pathToFileURL(main)).href),
    ),
  );
  const rows = {};
  for (const [name, scheme] of Object.entries(SCHEMES)) {
    const meter = ({ parseCase, startRun }, kernel) => {
      const problem = parseCase(smoothDocument(CELLS, scheme));
      return meterOf(startRun(problem, problem.schemes[0], { kernel }), CELLS, 25);
    };
    const [other, chosen, simd] = await ratesInTurns(
      [meter(theirs), meter(ours), meter(ours, 'simd')],
      31,
    );
    rows[`${name}, million updates a second`] = row(other, chosen);
    rows[`${name} on simd`] = row(other, simd);
  }
  const starts = commands.map((main) => () => commandSeconds(main, 'run', 'paper'));
  rows['wavefan run paper, s'] = row(...(await inTurns(starts, 41)));
  const measures = commands.flatMap((main) => {
    let last;
    return [() => (last = sweep(main, 2, ...STUDY)).seconds, () => last.peak / 1e6];
  });
  const [theirSeconds, theirPeak, seconds, peak] = await inTurns(measures, 3);
  rows['10,000 runs on two workers, s'] = row(theirSeconds, seconds);
  rows['their peak memory, MB'] = row(theirPeak, peak);
  const { opened, painted } = await appWaits(against);
  rows['the app opens, ms'] = row(...opened);
  rows['a move of ω is painted, ms'] = row(...painted);
  console.table(rows);
}
