import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { normalizePath, type Plugin } from 'vite';
import { overloadOperators } from './overload-operators.ts';

const QUERY = '?traced';
const DIRECTIVE = /^'use kernel';/m;
const OPERATORS = normalizePath(resolve('src-solver/kernel/graph/operators.ts'));

/**
 * Serves `./file?traced`: a twin of a module marked `'use kernel'` whose arithmetic also accepts
 * the nodes of an expression graph. Running the twin on nodes records what the original computes.
 */
export function tracePlugin(): Plugin {
  return {
    name: 'wavefan:trace',
    enforce: 'pre',
    async resolveId(source, importer) {
      const isAskedFor = source.endsWith(QUERY);
      if (!importer || !source.startsWith('.') || !(isAskedFor || importer.endsWith(QUERY))) return;
      const target = await this.resolve(source.replace(QUERY, ''), importer.replace(QUERY, ''));
      if (!target) return;
      if (DIRECTIVE.test(readFileSync(target.id, 'utf8'))) return target.id + QUERY;
      if (isAskedFor) this.error(`${target.id} cannot be traced: it lacks 'use kernel'.`);
      return target;
    },
    load(id) {
      if (!id.endsWith(QUERY)) return;
      const file = id.replace(QUERY, '');
      this.addWatchFile(file);
      return overloadOperators(readFileSync(file, 'utf8'), file, OPERATORS);
    },
    // The directive has done its work by now, and bundlers warn about ones they do not know.
    transform: (code) =>
      DIRECTIVE.test(code) ? { code: code.replace(DIRECTIVE, ''), map: null } : undefined,
  };
}
