import { type Entry, isComment } from './entry.js';

/** The last arrow counts, since a query may itself hold one. */
const ARROWED = /^(.+)(?:=>|->|→)(.+)$/;
const TABBED = /^([^\t]+)\t(.+)$/;

/** Whether a text file is a table, as one that a spreadsheet saved is. */
export function isTabbed(text: string): boolean {
  const lines = text.split('\n').filter((line) => line.trim() && !isComment(line.trim()));
  return lines.every((line) => line.includes('\t')) && !ARROWED.test(lines[0]);
}

/** Reads lines such as `dark mode => /guide/themes/`. */
export function readLines(source: string, file: string): Entry[] {
  return source.split('\n').flatMap((raw, at): Entry[] => {
    const [text, line] = [raw.trim(), at + 1];
    if (!text || isComment(text)) return [];
    const [, query, pages] = ARROWED.exec(text) ?? TABBED.exec(text) ?? [];
    if (query) return [{ record: { query: query.trim(), pages }, line }];
    if (text.startsWith('#')) return [];
    return [{ problem: { file, line, cause: 'expected a line such as: dark mode => /guide/themes/' } }];
  });
}
