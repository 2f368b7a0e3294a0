import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { THEMES } from '../../../src-solver/plots/palette';
import { runCli } from '../../support/cli';
import { countColor, decodePng, dpiOf, svgTexts } from '../../support/figures';
import { scratchFolder } from '../../support/scratch';

async function draw(line, cwd = scratchFolder()) {
  const args = line.split(' ');
  const { code, stderr } = await runCli(args, { cwd });
  // The paper's schemes ring, which is said.
  expect([code, stderr.replace(/^(note:|warning: \S+ The solution rings).*\n/gm, '')]).toEqual([
    0,
    '',
  ]);
  return readFileSync(join(cwd, args[args.indexOf('--out') + 1]));
}

test('a one-column PNG has its size, its dpi, its curves and its case', async () => {
  const cwd = scratchFolder();
  const png = await draw(
    'figure paper --out f.png --width 85mm --dpi 600 --set grid.cells=120',
    cwd,
  );
  const image = decodePng(png);
  expect([image.width, dpiOf(png)]).toEqual([2008, 600]);
  for (const color of THEMES.light.series.slice(0, 3))
    expect(countColor(image, color)).toBeGreaterThan(2000);
  expect((await draw('figure f.png --out again.png', cwd)).equals(png)).toBe(true);
});

test('flags set the panels, labels, limits and overlays of an SVG', async () => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'theirs.dat'), '# x density\n0 1\n0.5 0.4\n1 0.125\n');
  const flags =
    '--vars rho,p --overlay theirs.dat --overlay-name <Lab> --width 7in --height 60mm --xlabel *r*_0 --ylabel Density --ylim 0:40 --xlim 0.2: --letters --inset 0.6:0.7';
  const svg = String(await draw(`figure sod --out plots/f.SVG ${flags}`, cwd));
  expect(svg).toMatch(/^<svg [^>]*width="177.8mm" height="60mm"/);
  expect(svgTexts(svg)).toEqual(
    expect.arrayContaining(['<Lab>', 'Density', 'p', 'r', '40', '(b) ', '0.65']),
  );
});

test('the content of a file is what its name says', async () => {
  const [pdf, csv] = await Promise.all([
    draw('dissipation --out d.pdf'),
    draw('dissipation --omega 0.5 --left -0.5 --right 1 --out d.csv'),
  ]);
  expect(pdf.subarray(0, 5).toString()).toBe('%PDF-');
  const [header, ...rows] = String(csv)
    .trimEnd()
    .split('\n')
    .map((row) => row.split(','));
  expect(header.join()).toBe('nu,ec,lf,llf,hll,lw,roe,hll-omega,hllx-omega');
  // At νL the hybrid fluxes are ω ν² + (1 − ω) |ν|.
  const expected = [-0.5, 0, 1, 1, 0.5, 0.25, 0.5, 0.375, 0.375];
  rows
    .find(([nu]) => nu === '-0.5')
    .forEach((cell, i) => expect(Number(cell)).toBeCloseTo(expected[i], 14));
});

test.each([
  ['figure paper --out f.jpg', /must end in .png, .svg, .pdf or .csv/],
  ['figure paper --out f.png --vars B4', /--vars: There is no "B4"/],
  ['figure paper --out f.png --width 30in', /18,000 pixels .* limit of 16,384/],
  ['figure paper --out f.svg --vars B2 --inset 0:1 --inset-panel 2', /no panel 2/],
  ['dissipation --out f.png --left 0.5 --right 0', /--left: It must not exceed --right/],
])('wavefan %s is refused and writes nothing', async (line, message) => {
  const cwd = scratchFolder();
  const { code, stderr } = await runCli(line.split(' '), { cwd });
  expect([code, stderr, readdirSync(cwd)]).toEqual([2, expect.stringMatching(message), []]);
});

test('--surfaces draws layers on their bed, and is refused without them', async () => {
  expect(svgTexts(await draw('figure lake-at-rest --surfaces --out f.svg'))).toContain('Bed');
  const args = 'figure sod --surfaces --out f.svg'.split(' ');
  const { code, stderr } = await runCli(args, { cwd: scratchFolder() });
  expect([code, stderr]).toEqual([2, expect.stringMatching(/--surfaces.*no layers/)]);
});

test('a PNG whose own height would pass the limit is refused before anything is solved', async () => {
  const out = join(scratchFolder(), 'tall.png');
  const endless = ['--set', 'grid.cells=1000000'];
  const size = ['--vars', 'all', '--dpi', '2400'];
  const { code, stderr } = await runCli(['figure', 'paper', ...endless, ...size, '--out', out]);
  expect(code).toBe(2);
  expect(stderr).toMatch('past the limit of 16,384');
});
