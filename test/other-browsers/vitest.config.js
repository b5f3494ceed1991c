// Used by .ci/other-browsers. The files are not named *.test.ts, so `npm test` leaves them alone.
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/other-browsers/*.check.ts'],
    testTimeout: 120_000,
    hookTimeout: 180_000,
    expect: { poll: { timeout: 30_000, interval: 100 } },
    // Both drivers can lose a page in mid-navigation. A test that fails runs again in a new browser.
    retry: 2,
  },
});
