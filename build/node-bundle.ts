import type { BuildEnvironmentOptions, Rolldown } from 'vite';

/** Lists the licences of the packages that a bundle holds. */
export const license = { fileName: 'THIRD-PARTY-LICENSES.md' };

/** A slow plugin is no reason for a warning on a user's first start. */
export const checks = { bundlerTimings: false };

/** A bundle for Node with its worker threads. Chunks lie beside the entries, which they must find. */
export function nodeBundle(
  outDir: string,
  entries: Record<string, string>,
  output: Rolldown.OutputOptions = {},
): BuildEnvironmentOptions {
  return {
    outDir,
    license,
    minify: false,
    reportCompressedSize: false,
    rolldownOptions: {
      checks,
      input: {
        ...entries,
        worker: 'src-main/workers/worker.ts',
        helper: 'src-main/workers/helper.ts',
      },
      output: {
        format: 'es',
        entryFileNames: '[name].js',
        chunkFileNames: 'chunk-[name].js',
        ...output,
      },
    },
  };
}
