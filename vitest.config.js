import { defineConfig } from 'vitest/config';
import { root } from './scripts/setup.js';
import { groupTests } from './scripts/test-groups.js';

const { quick, mocking, slow } = groupTests(root);

export default defineConfig({
  test: {
    // Real generators and a real browser: generous, so that only a hang trips it.
    testTimeout: 120_000,
    hookTimeout: 300_000,
    expect: { poll: { timeout: 20_000 } },
    setupFiles: ['test/support/setup.ts'],
    // vitest would leave one core idle, which is half of a small machine.
    maxWorkers: '100%',
    projects: [
      // A worker loads and warms up the indexer once for all of its files, which is most of a quick file's time.
      { extends: true, test: { name: 'quick', include: quick, isolate: false } },
      { extends: true, test: { name: 'mocking', include: mocking } },
      { extends: true, test: { name: 'slow', include: slow } },
    ],
  },
});
