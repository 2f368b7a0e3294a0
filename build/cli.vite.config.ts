import { chmod } from 'node:fs/promises';
import { defineConfig, type Plugin, type Rolldown } from 'vite';
import manifest from '../package.json' with { type: 'json' };
import { nodeBundle } from './node-bundle.ts';
import { tracePlugin } from './trace-plugin.ts';

/** npm sets this mode only when it links, and each later build replaces the file. */
const executable: Plugin = {
  name: 'executable',
  writeBundle: () => chmod(manifest.bin.wavefan, 0o755),
};

/** Each chunk has these modules and what they import, unless an earlier chunk has it. */
const CHUNKS = {
  host: /(src-main.native.host|src-solver.base.errors)\.ts$/,
  terminal: /src-main.cli.(terminal|commands)\.ts$|node_modules.commander/,
  kernel: /src-solver.kernel.(threads|workspace)\.ts$/,
  solver: /src-solver.(run.run-case|case.(schema|warnings|presets.index))\.ts$/,
  run: /src-main.cli.run\.ts$/,
};

/** Node starts sooner on a few large files of ASCII. Names and lines stay, for stack traces. */
const output: Rolldown.OutputOptions = {
  codeSplitting: {
    groups: Object.entries(CHUNKS).map(([name, test], place) => ({ name, test, priority: -place })),
  },
  comments: { jsdoc: false },
  minify: { compress: false, mangle: false, codegen: { removeWhitespace: false, asciiOnly: true } },
};

/** The command line and the library. They run under plain Node, so electron-vite has no part. */
export default defineConfig({
  plugins: [tracePlugin(), executable],
  ssr: { noExternal: true, external: Object.keys(manifest.dependencies) },
  build: {
    ...nodeBundle(
      'out/cli',
      { main: 'src-main/cli/main.ts', index: 'src-main/library.ts' },
      output,
    ),
    ssr: true,
    target: 'node20',
  },
});
