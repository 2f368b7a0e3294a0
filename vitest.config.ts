import { defineConfig } from 'vitest/config';
import { tracePlugin } from './build/trace-plugin.ts';

/** The quick tests are those of these two folders, which need no build, unless they are named slow. */
const [SOLVER, RENDERER] = ['test/solver/**/*.test.ts', 'test/renderer/**/*.test.ts'];
const SLOW = 'test/**/*.slow.test.ts';

/** The solver's tests mock no module, so a worker loads and warms up the solver only once. */
const PROJECTS = [
  { name: 'quick-solver', include: [SOLVER], exclude: [SLOW], isolate: false },
  { name: 'quick-renderer', include: [RENDERER], exclude: [SLOW] },
  { name: 'slow', include: [SLOW], isolate: false },
  { name: 'built', include: ['test/**/*.test.ts'], exclude: [SOLVER, RENDERER, SLOW] },
];

export default defineConfig({
  plugins: [tracePlugin()],
  test: {
    maxWorkers: '100%',
    testTimeout: 60_000,
    projects: PROJECTS.map((test) => ({ extends: true, test })),
  },
});
