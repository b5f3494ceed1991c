import type { Problem } from '../../../indexer/src/index.js';

/** What a file holds in one place, before it is checked. */
export type Entry = { record: unknown; line?: number } | { problem: Problem };

export const KEYS = {
  query: ['query', 'q', 'text'],
  pages: ['pages', 'page', 'urls', 'url', 'expect', 'expected'],
  top: ['top'],
  language: ['language', 'lang'],
  filters: ['filters'],
};

export type Key = keyof typeof KEYS;

/** The key that a file's key or column heading stands for. */
export const keyOf = (name: string) =>
  (Object.keys(KEYS) as Key[]).find((key) => KEYS[key].includes(name.trim().toLowerCase()));

/** A space parts pages only after a comma, or before a slash or a scheme, so that a path may hold one. */
export const splitPages = (text: string) => text.trim().split(/,\s+|\s*[\t\n]\s*|[,;\s]+(?=\/|https?:)/);

/** A query may start with `#`, as in `#define`. */
export const isComment = (text: string) => /^#(\s|#|$)/.test(text);
