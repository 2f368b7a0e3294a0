import { defineConfig } from 'vitest/config';
import { tracePlugin } from './build/trace-plugin.ts';

/** Tests that call the source directly. The others need a build, and many a browser. */
const OF_SOURCE = 'test/{solver,renderer}/**/*.test.ts';
const SLOW = '**/*.slow.test.ts';

export default defineConfig({
  plugins: [tracePlugin()],
  test: {
    maxWorkers: '100%',
    testTimeout: 60_000,
    projects: [
      { extends: true, test: { name: 'quick', include: [OF_SOURCE], exclude: [SLOW] } },
      { extends: true, test: { name: 'slow', include: [`test/${SLOW}`] } },
      {
        extends: true,
        test: { name: 'built', include: ['test/**/*.test.ts'], exclude: [OF_SOURCE, SLOW] },
      },
    ],
  },
});
