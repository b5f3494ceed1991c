/** Finds the query's words in a text that a hit shows. */

import { isLoneCharacter, type Token, WORD } from '../../../text/scan.js';
import type { Member } from '../../load/corpus.js';
import type { Entry, LanguageIndex } from '../../load/language-index.js';
import { keep } from '../../load/lru.js';
import type { Word } from '../../plan/clauses.js';
import type { TermMatch } from '../../plan/lookup.js';
import type { Range } from '../../types.js';

export interface Mark {
  start: number;
  end: number;
  position: number;
  word: Word;
  /** The word after it in the query. */
  following?: Word;
  worth: number;
}

/** What a mark says of the query. */
type Meaning = Pick<Mark, 'word' | 'following' | 'worth'>;

export const markOf = (
  start: number,
  end: number,
  position: number,
  { word, following, worth }: Meaning,
): Mark => ({ start, end, position, word, following, worth });

/** `field` is the one that the text is from, since a word may be asked for in one field only. */
export type Marker = (text: string, field: string) => Mark[];

type KnownToken = Token & { spelling?: string };

/** Each keystroke marks much the same texts again, so an index keeps the tokens and spellings of the last few. */
const knownTexts = new WeakMap<LanguageIndex, Map<string, KnownToken[]>>();
const KNOWN_TEXTS = 1000;

/** How the tokens that a term or a digest stands for are marked. */
interface Rule extends Meaning {
  match: TermMatch;
  /** The word is one character of a script without spaces, and only that much of a pair is marked. */
  isCharacter: boolean;
}

const NONE: Rule[] = [];

export function createMarker(words: Word[], member: Member): Marker {
  const byForm = new Map<string, Rule[]>();
  const prefixes: Rule[] = [];
  for (const word of new Set(words)) {
    const following = words[words.indexOf(word) + 1];
    const isCharacter = isLoneCharacter(word.form);
    for (const match of word.matches) {
      if (match.member !== member) continue;
      const rule = { word, following, worth: match.worth / (1 + match.layer / 4), match, isCharacter };
      const form = match.entry?.form;
      if (!form) prefixes.push(rule);
      else if (!byForm.get(form)?.push(rule)) byForm.set(form, [rule]);
    }
  }
  const { spelling, tokenize } = member.index.analyzer;
  const known = knownTexts.get(member.index) ?? new Map<string, KnownToken[]>();
  knownTexts.set(member.index, known);
  return (text, field) => {
    const tokens: KnownToken[] = keep(known, text, known.get(text) ?? tokenize(text), KNOWN_TEXTS);
    const marks: Mark[] = [];
    const add = ({ form, start, position }: Token, rule: Rule) => {
      const { word } = rule;
      if (word.field && word.field !== field && (field !== 'body' || word.field === 'title')) return;
      const { length } = rule.isCharacter && form.startsWith(word.form) ? word.form : form;
      marks.push(markOf(start, start + length, position, rule));
    };
    for (const token of tokens) {
      const rules = byForm.get(token.form);
      if (!rules && !prefixes.length) continue;
      let isFound = false;
      for (const rule of rules ?? NONE) {
        const { level, text, form } = rule.match.entry as Entry;
        // A compound's part is filed as a part, and shown as the word that it is in.
        if (token.level !== level && (token.level !== WORD || text === form)) continue;
        isFound = true;
        add(token, rule);
      }
      for (const rule of isFound ? NONE : prefixes) {
        token.spelling ??= spelling(token.form);
        if (token.spelling.startsWith(rule.match.prefix as string)) add(token, rule);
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

/** How well some marks show the query: each word once by its rarity, more for neighbours, a little for repeats. */
export function strength(marks: Mark[]): number {
  const words: Word[] = [];
  const best: number[] = [];
  let before: Mark | undefined;
  for (const mark of marks) {
    const { word, worth, position } = mark;
    const isNeighbour = before && before.word !== word && position - before.position < 2;
    const value = worth * (isNeighbour ? (before?.following === word ? 3 : 1.5) : 1);
    const at = words.indexOf(word);
    if (at < 0) best[words.push(word) - 1] = value;
    else best[at] = Math.max(best[at], value);
    before = mark;
  }
  const sum = words.reduce((total, { idf }, at) => total + idf * best[at], 0);
  return sum * (1 + Math.min(marks.length, 5) / 50);
}
