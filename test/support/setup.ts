// Runs before each test file. Quick files share a process and their imports, so each must leave them clean.
import { afterAll, vi } from 'vitest';
import { removeTempDirs } from './files.js';

afterAll(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
  vi.unstubAllGlobals();
  removeTempDirs();
});
