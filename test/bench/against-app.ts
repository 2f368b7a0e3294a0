import { resolve } from 'node:path';
import { launchApp } from '../../build/launch-app.js';
import { servePage } from '../../build/serve.js';
import { moveSlider } from './slider';
import { inTurns, median } from './timing';

const MOVES = 30;
const WARM_UP = 10;

/** A first launch until its results show, and then a move of ω until it is painted, in ms. */
async function visit(browser, url) {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  await page.goto(url, { waitUntil: 'commit' });
  const solved = await page.waitForFunction(
    () => document.querySelector('[aria-busy=false] tbody tr') && performance.now(),
  );
  const opened = await solved.jsonValue();
  const moves = (await page.evaluate(moveSlider, WARM_UP + MOVES)).slice(WARM_UP);
  await page.close();
  return { opened, painted: median(moves.map(({ painted }) => painted)) };
}

/** The waits of the app of another checkout and of this one. */
export async function appWaits(against) {
  const { browser, server, close } = await launchApp();
  const other = await servePage({ port: 0, outDir: resolve(against, 'out', 'renderer') });
  try {
    const measures = [other, server].flatMap(({ url }) => {
      let last;
      return [async () => (last = await visit(browser, url)).opened, () => last.painted];
    });
    const [theirOpened, theirPainted, opened, painted] = await inTurns(measures, 15);
    return { opened: [theirOpened, opened], painted: [theirPainted, painted] };
  } finally {
    await other.close();
    await close();
  }
}
