/** Finds the query's words in a text that a hit shows. */
import { isLoneCharacter, type Token, tokenize, WORD } from '../text/scan.js';
import type { Member } from './corpus.js';
import type { Word } from './plan.js';
import type { Range } from './types.js';

export interface Mark {
  start: number;
  end: number;
  position: number;
  word: Word;
  /** The word after it in the query. */
  following?: Word;
  worth: number;
}

/** It notes a token's spelling on the token, since the same texts are marked again at the next keystroke. */
export type Marker = (tokens: (Token & { spelling?: string })[], field: string) => Mark[];

export function createMarker(words: Word[], member: Member): Marker {
  const byForm = new Map<string, { word: Word; worth: number }[]>();
  const prefixes: { word: Word; worth: number; prefix: string }[] = [];
  for (const word of new Set(words)) {
    for (const { entry, prefix, worth, layer, ...match } of word.matches) {
      if (match.member !== member) continue;
      const mark = { word, worth: worth / (1 + layer / 4) };
      if (prefix) prefixes.push({ ...mark, prefix });
      if (!entry) continue;
      // A compound's part is filed as a part, and shown as the word that it is in.
      for (const level of new Set([entry.level, entry.text === entry.form ? entry.level : WORD])) {
        byForm.set(level + entry.form, [...(byForm.get(level + entry.form) ?? []), mark]);
      }
    }
  }
  const forms = new Set([...byForm.keys()].map((id) => id.slice(1)));
  const { spelling } = member.index.analyzer;
  return (tokens, field) => {
    const marks: Mark[] = [];
    for (const token of tokens) {
      const { form, start, position, level } = token;
      let found = forms.has(form) ? byForm.get(level + form) : undefined;
      if (!found && prefixes.length) {
        token.spelling ??= spelling(form);
        found = prefixes.filter(({ prefix }) => token.spelling?.startsWith(prefix));
      }
      if (!found) continue;
      for (const { word, worth } of found) {
        if (word.field && word.field !== field && (field !== 'body' || word.field === 'title')) continue;
        const { length } = isLoneCharacter(word.form) && form.startsWith(word.form) ? word.form : form;
        marks.push({
          start,
          end: start + length,
          position,
          word,
          following: words[words.indexOf(word) + 1],
          worth,
        });
      }
    }
    return marks.sort((a, b) => a.start - b.start);
  };
}

/** The marks between `from` and `to`, merged where they touch, and moved by `shift`. */
export function rangesOf(marks: Mark[], from = 0, to = Infinity, shift = 0): Range[] {
  const ranges: Range[] = [];
  for (const mark of marks) {
    const start = Math.max(mark.start, from) + shift;
    const end = Math.min(mark.end, to) + shift;
    const last = ranges.at(-1);
    if (start >= end) continue;
    if (last && start <= last[1]) last[1] = Math.max(last[1], end);
    else ranges.push([start, end]);
  }
  return ranges;
}

export const highlight = (text: string, marker: Marker, field: string): Range[] =>
  rangesOf(marker(tokenize(text), field));

/** How well some marks show the query: each word once by its rarity, more for neighbours, a little for repeats. */
export function strength(marks: Mark[]): number {
  const best = new Map<Word, number>();
  marks.forEach(({ word, worth, position }, i) => {
    const before = marks[i - 1];
    const isNeighbour = before && before.word !== word && position - before.position < 2;
    best.set(
      word,
      Math.max(best.get(word) ?? 0, worth * (isNeighbour ? (before.following === word ? 3 : 1.5) : 1)),
    );
  });
  let sum = 0;
  for (const [{ idf }, worth] of best) sum += idf * worth;
  return sum * (1 + Math.min(marks.length, 5) / 50);
}
