import { copyFileSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readCaseDocument } from '../../../src-solver/readers/case-file';
import { runCli } from '../../support/cli';
import { svgTexts } from '../../support/figures';
import { scratchFolder } from '../../support/scratch';

const TABLE = 'x,rho,u,p\n0,1,0,1\n0.5,0.4,0.9,0.3\n1,0.125,0,0.1\n';
const SMALL = ['--set', 'grid.cells=40'];
const fixture = (path) => new URL(`../../fixtures/formats/${path}`, import.meta.url);

async function draw(cwd, source, out, ...flags) {
  const { code, stderr } = await runCli(['figure', source, '--out', out, ...flags], { cwd });
  expect(code, stderr).toBe(0);
  return readFileSync(join(cwd, out));
}

test('a PNG alone gives the same figure again, and flags change it', async () => {
  const cwd = scratchFolder();
  for (const name of ['lab.csv', 'fine.csv']) writeFileSync(join(cwd, name), TABLE);
  const flags = [
    ...SMALL,
    ...[
      '--vars',
      'rho,e=p/((gamma-1)*max(rho,0))',
      '--overlay',
      'lab.csv',
      '--reference',
      'fine.csv',
    ],
    ...'--font serif --width 120mm --dpi 100 --cell-markers --minor-ticks --log e --inset 0.6:0.8'.split(
      ' ',
    ),
    ...['--ylabel', 'Density $\\rho$', '--curve', 'roe:color=#123456,name=Roe, $a,b$,line=dotted'],
  ];
  const [png, svg] = await Promise.all(
    ['a.png', 'a.svg'].map((out) => draw(cwd, 'sod', out, ...flags)),
  );
  expect(svgTexts(svg)).toEqual(
    expect.arrayContaining(['lab.csv', 'fine.csv', 'Density ', 'Roe, ']),
  );
  expect(String(svg)).toMatch(/#123456[^]*aria-label="a,b"/);
  for (const name of ['lab.csv', 'fine.csv']) rmSync(join(cwd, name));

  expect(String(await draw(cwd, 'a.png', 'b.svg'))).toBe(String(svg));
  expect((await draw(cwd, 'a.png', 'a.png')).equals(png)).toBe(true);
  const changed = await draw(cwd, 'a.png', 'c.png', '--no-cell-markers', '--hide', 'lab.csv');
  const [before, after] = [png, changed].map(
    (bytes) => readCaseDocument(bytes, 'a.png').document.figure,
  );
  const curves = { ...before.curves, 'lab.csv': { hidden: true } };
  expect(after).toEqual({ ...before, cellMarkers: false, curves });
});

test('the PNG of the dissipation curves reopens too', async () => {
  const cwd = scratchFolder();
  const flags =
    '--omega 0.2 --omega 0.8 --fluxes hll,hllx-omega --dpi 72 --title A --title B'.split(' ');
  await Promise.all(
    ['a.png', 'a.svg'].map((out) => runCli(['dissipation', '--out', out, ...flags], { cwd })),
  );
  expect(String(await draw(cwd, 'a.png', 'b.svg'))).toBe(readFileSync(join(cwd, 'a.svg'), 'utf8'));
});

test('the stored figures of each format version are drawn with their settings', async () => {
  const cwd = scratchFolder();
  for (const name of ['figure-case.json', 'figure-with-settings.png']) {
    copyFileSync(fixture(`figures/${name}`), join(cwd, name));
    const svg = await draw(cwd, name, 'a.svg');
    expect(String(svg)).toMatch(/^<svg [^>]*width="120mm"[^]*aria-label="\\rho\/\\rho_0"/);
    expect(svgTexts(svg)).toEqual(expect.arrayContaining(['Lab', 'This work']));
  }
  expect(svgTexts(await draw(cwd, 'figure-case.json', 'a.svg', '--plot', 'waves'))).toContain(
    'The fan',
  );
});

test('several times, a phase plane and the faces have their flags', async () => {
  const cwd = scratchFolder();
  const header = async (source, out, flags) =>
    String(await draw(cwd, source, out, ...SMALL, ...flags.split(' '))).split('\n')[0];
  const [times, phase, faces] = await Promise.all([
    header('sod', 'a.csv', '--vars rho --times 0.05,0.1 --scheme roe'),
    header('paper', 'b.csv', '--plot phase --vars B2,B3'),
    header('sod', 'c.csv', '--vars omega'),
  ]);
  expect(times).toMatch(/roe@0\.05.*roe@0\.1/);
  expect(phase).toMatch(/B2.*B3/);
  expect(faces).toMatch(/omega/);
});

describe('the replay', () => {
  const flags = [...SMALL, ...'--vars rho --frames 5 --dpi 100'.split(' ')];

  test('is a GIF that repeats, with a frame for each time', async () => {
    const gif = await draw(scratchFolder(), 'sod', 'a.gif', ...flags, '--seconds', '2');
    expect([gif.toString('latin1', 0, 6), gif.readUInt16LE(6)]).toEqual(['GIF89a', 335]);
    expect(gif.includes('NETSCAPE2.0')).toBe(true);
    const controls = [...gif.toString('hex').matchAll(/21f904..(....)..002c/g)];
    expect(controls.map(([, delay]) => Buffer.from(delay, 'hex').readUInt16LE())).toEqual([
      50, 50, 50, 50, 200,
    ]);
  });

  test('is a PDF with a page for each time', async () => {
    const pdf = await draw(scratchFolder(), 'sod', 'a.pdf', '--animate', ...flags);
    expect(pdf.toString('latin1').match(/\/Type \/Page\n/g)).toHaveLength(5);
  });
});

test.each([
  ['--overlay mine.csv --out mine.csv', /mine\.csv/],
  ['--out mine.csv/a.png', /mine\.csv/],
  ['--out a.pdf --ylabel $\\nope$', /--ylabel: Bad TeX: Undefined control sequence \\nope/],
  ['--out a.pdf --curve row:color=red', /--curve: There is no "row".*roe/],
  ['--out a.pdf --curve roe:color=red,dash=dotted', /There is no "dash"/],
  ['--out a.pdf --log rho --ylim 0:1', /must be positive/],
  ['--out a.pdf --times 7', /--times: The time 7 is after the end/],
  ['--out a.svg --animate', /--animate: It writes a .gif or a .pdf/],
  ['--out a.gif --plot waves', /Only profiles/],
  ['--out a.pdf --set figure.dpi=1', /figure\.dpi: Must be from 36 to 4800/],
])('%s is refused before a long run, and nothing is lost', async (flags, message) => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'mine.csv'), TABLE);
  const args = ['figure', 'sod', '--set', 'grid.cells=1000000', ...flags.split(' ')];
  const { code, stderr } = await runCli(args, { cwd });
  expect([code, stderr]).toEqual([2, expect.stringMatching(message)]);
  expect([readdirSync(cwd), readFileSync(join(cwd, 'mine.csv'), 'utf8')]).toEqual([
    ['mine.csv'],
    TABLE,
  ]);
});
