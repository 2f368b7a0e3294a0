import { chmod } from 'node:fs/promises';
import { defineConfig, type Plugin } from 'vite';
import manifest from '../package.json' with { type: 'json' };
import { nodeBundle } from './node-bundle.ts';
import { tracePlugin } from './trace-plugin.ts';

/** npm sets this mode only when it links, and each later build replaces the file. */
const executable: Plugin = {
  name: 'executable',
  writeBundle: () => chmod(manifest.bin.wavefan, 0o755),
};

/** The command line and the library. They run under plain Node, so electron-vite has no part. */
export default defineConfig({
  plugins: [tracePlugin(), executable],
  ssr: { noExternal: true, external: Object.keys(manifest.dependencies) },
  build: {
    ...nodeBundle('out/cli', { main: 'src-main/cli/main.ts', index: 'src-main/library.ts' }),
    ssr: true,
    target: 'node20',
  },
});
