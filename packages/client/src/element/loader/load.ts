import type { Load } from '../seam.js';

/** Imports scripts from a folder. Browsers remember a failed import, so the next try has a new address. */
export const loadFrom =
  (folder: string, queries: Record<string, string> = {}): Load =>
  (file) =>
    import(/* @vite-ignore */ /* webpackIgnore: true */ folder + file + (queries[file] ?? '')).catch(
      (error) => {
        queries[file] = `?${Date.now()}`;
        throw error;
      },
    );
