import { withApp } from '../../build/launch-app.js';
import { digits, median } from './timing';

const MOVES = 100;
const WARM_UP = 10;

/** Runs in the page: the time from each move until its result is drawn, and until that is painted. */
export async function moveSlider(moves) {
  const slider = document.querySelector('input[type=range][aria-label=ω]');
  const table = document.querySelector('[aria-busy]');
  const times = [];
  for (let move = 0; move < moves; move++) {
    await new Promise((resolve) => setTimeout(resolve, 30 + (move % 17)));
    // The plot is redrawn in the same update that takes the mark off the table.
    const drawn = new Promise((resolve) => {
      const observer = new MutationObserver(() => {
        if (table.ariaBusy === 'false') resolve(observer.disconnect());
      });
      observer.observe(table, { attributeFilter: ['aria-busy'] });
    });
    const began = performance.now();
    slider.value = String(0.3 + 0.005 * move);
    slider.dispatchEvent(new Event('input', { bubbles: true }));
    await drawn;
    const toDrawn = performance.now() - began;
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    times.push({ drawn: toDrawn, painted: performance.now() - began });
  }
  return times;
}

export async function benchSlider() {
  await withApp({ viewport: { width: 1440, height: 900 } }, async (page) => {
    const times = (await page.evaluate(moveSlider, WARM_UP + MOVES)).slice(WARM_UP);
    const spread = (key) => {
      const values = times.map((time) => time[key]).sort((a, b) => a - b);
      return {
        'median (ms)': digits(median(values)),
        '95th percentile (ms)': digits(values[Math.floor(0.95 * values.length)]),
      };
    };
    console.log(`${MOVES} moves of ω on the paper's case, in Chromium without a GPU`);
    console.table({ 'until drawn': spread('drawn'), 'until painted': spread('painted') });
  });
}
