import { cpus } from 'node:os';
import { parseArgs } from 'node:util';

/** Loaded when they are run, as some build the app or start a browser. */
const SECTIONS = {
  // First, as what other sections leave behind would be freed during it.
  memory: async () => (await import('./scale')).benchMemory(),
  fluxes: async () => (await import('./fluxes')).benchFluxes(),
  bounds: async () => (await import('./bounds')).benchBounds(),
  stop: async () => (await import('./stop')).benchStop(),
  slider: async () => (await import('./slider')).benchSlider(),
  'large-run': async () => (await import('./large-run')).benchLargeRun(),
  studies: async () => (await import('./studies')).benchStudies(),
  peer: async (paths) => (await import('./peer')).benchPeer(paths),
  scale: async () => (await import('./scale')).benchScale(),
  custom: async () => (await import('./custom')).benchCustom(),
  'start-up': async () => (await import('./start-up')).benchStartUp(),
  against: async (paths) => (await import('./against')).benchAgainst(paths),
};

const { values: paths, positionals } = parseArgs({
  allowPositionals: true,
  options: Object.fromEntries(
    ['athena-hlle', 'athena-roe', 'athena-hlld', 'against'].map((name) => [
      name,
      { type: 'string' },
    ]),
  ),
});
const unknown = positionals.find((name) => !Object.hasOwn(SECTIONS, name));
if (unknown)
  throw new Error(`No section ${unknown}. There are: ${Object.keys(SECTIONS).join(' ')}`);

console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.versions.node}`);
for (const name of positionals.length > 0 ? positionals : Object.keys(SECTIONS)) {
  console.log(`\n== ${name}`);
  await SECTIONS[name](paths);
}
