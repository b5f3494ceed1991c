import type { Load } from '../seam.js';

const queries: Record<string, string> = {};

/** Imports scripts from a folder. Browsers remember a failed import, so the next try has a new address. */
export const loadFrom =
  (folder: string): Load =>
  (name, fresh) => {
    if (fresh) queries[name] = `?${Date.now()}`;
    return import(
      /* @vite-ignore */ /* webpackIgnore: true */ `${folder}${name}.js${queries[name] ?? ''}`
    ).catch((error) => {
      queries[name] = `?${Date.now()}`;
      throw error;
    });
  };
