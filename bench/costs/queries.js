import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { listFiles } from '../support/files.js';
import { readLines, sample, siteQueries } from '../support/judged.js';

const PAGES_COUNTED = 300;

export function ordinaryQueries(data, site, size) {
  const queries = siteQueries(data, site.name).filter(({ kind }) => kind === 'index' || kind === 'title');
  return sample(queries, size).map(({ text }) => text);
}

/** Misspelt queries as `{ text, right }`, the second being the same query spelt right. */
export function misspeltQueries(data, site, size) {
  const spellings = new Map(readLines(data, 'misspellings.tsv').map((line) => line.split('\t')));
  const pairs = siteQueries(data, site.name)
    .filter(({ kind }) => kind === 'typo')
    .map(({ text }) => ({ text, right: text.replace(/[a-z]+/g, (word) => spellings.get(word) ?? word) }))
    .filter(({ text, right }) => text !== right);
  return sample(pairs, size);
}

/** What the input holds at each keystroke, from the second character to the 24th. */
export function keystrokes(text) {
  const characters = [...text].slice(0, 24);
  return characters.map((_, index) => characters.slice(0, index + 1).join('')).slice(1);
}

export const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];

/** The site's commonest word, its two commonest, and so on up to five. */
export function commonestQueries({ folder }) {
  const pages = listFiles(folder).flatMap(({ path }) => (path.endsWith('.html') ? { text: path } : []));
  const counts = new Map();
  for (const { text: path } of sample(pages, PAGES_COUNTED)) {
    const html = readFileSync(join(folder, path), 'utf8').toLowerCase();
    const text = html.replace(/<(script|style|nav)\b.*?<\/\1>|<[^>]*>|&#?\w+;/gs, ' ');
    for (const word of text.match(/\p{L}{2,}/gu) ?? []) counts.set(word, (counts.get(word) ?? 0) + 1);
  }
  const words = [...counts.keys()].sort((a, b) => counts.get(b) - counts.get(a)).slice(0, 5);
  return words.map((_, index) => words.slice(0, index + 1).join(' '));
}
