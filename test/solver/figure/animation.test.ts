import { expect, test } from 'vitest';
import { DEFAULT_STYLE } from '../../../src-solver/case/figure/settings';
import { composeAnimation } from '../../../src-solver/figure/export/animation';
import { plotOf, typeface } from '../../support/figures';

test('only the curves and the time move, and no frame is cut off', async () => {
  const curve = (name, top) => ({ name, style: 0, x: [0, 1], y: [0, top] });
  const moments = [
    { time: 0, plot: plotOf([curve('a', 1)]) },
    { time: 0.1, plot: plotOf([curve('a', 900)]) },
    { time: 0.2, plot: plotOf([curve('a', 2), curve('only at the end', 3)]) },
  ];
  const options = { ...DEFAULT_STYLE, legend: 'inside', titles: { y: 'Sod' } };
  const figures = await composeAnimation(moments, options, typeface);
  const isClock = ({ text }) => text.includes('=');
  const still = figures.map(({ texts, extent }) => [
    extent,
    texts.filter((text) => !isClock(text)),
  ]);
  expect(still.slice(1)).toEqual([still[0], still[0]]);
  expect(still[0][1].map(({ text }) => text)).toEqual(
    expect.arrayContaining(['800', 'Sod', 'only at the end']),
  );
  expect(figures.map(({ texts }) => texts.find(isClock).text)).toEqual([
    ' = 0.000',
    ' = 0.100',
    ' = 0.200',
  ]);
  expect(new Set(figures.map(({ graphics }) => graphics)).size).toBe(3);
});
