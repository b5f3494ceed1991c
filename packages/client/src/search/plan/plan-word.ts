/**
 * Decides what one plain word of a query stands for. The further down this list, the less else must have matched:
 *
 *   1. the word, with its inflections and completions, and the name that it is in
 *   2. the word joined to its neighbour     `web hook`    webhook
 *   3. two words that it splits into        `darkmode`    dark mode
 *   4. the ends of longer words             `curl`        libcurl
 *   5. a correction                         `giude`       guide
 *   6. its parts, each as a word            `shared_ptr`  shared, ptr
 */
import { detachLastConsonant } from '../../text/hangul.js';
import { widthOf } from '../../text/scan.js';
import { gather } from '../load/corpus.js';
import type { Clause, Node, Word } from './clauses.js';
import { findInside } from './compounds/inside.js';
import { isScarce } from './compounds/scarce.js';
import { findSplits, type Split } from './compounds/split.js';
import { PREFIX, type TermMatch } from './lookup.js';
import { allowedEdits, correct, correctEnding, prefetchCorrections } from './typos/correct.js';
import type { Unit } from './units.js';
import { type WordFinder, withMatches } from './word-finder.js';

export interface WordRequest {
  unit: Unit;
  field?: string;
  stem: boolean;
  /** The visitor may still be typing the word, or the name that it is in. */
  isUnfinished: boolean;
  isNameUnfinished: boolean;
  typos: number;
  /** False for a word that excludes pages, which must not be guessed at. */
  isLoose: boolean;
  /** The signals that look for it as two words, and inside others. */
  joinedWords: boolean;
  insideWords: boolean;
  /** The terms of the word joined to a neighbour. */
  joined: Promise<TermMatch[]>;
}

const NUMBER_AND_UNIT = /^(\d[\d.,]*)(\p{L}+)$/u;
/** Halves of this length are too long to be chance, so they count even where the site never has them side by side. */
const SURE_HALF = 4;

const softClause = (label: string, node: Node): Clause => ({ node, label, soft: true });
const adding = (word: Word, more: TermMatch[]) =>
  more.length ? withMatches(word, [...word.matches, ...more]) : word;
const withOthers = (typed: Node, others: Node[]): Node =>
  others.length ? { kind: 'synonyms', typed, others } : typed;

export async function planWord(finder: WordFinder, request: WordRequest): Promise<Clause[]> {
  const { unit, field, stem, isUnfinished, isLoose, joinedWords, insideWords } = request;
  const { corpus } = finder;
  const { form } = unit.word;
  const find = (text: string, prefix = false) => finder.word(text, field, { stem, prefix });
  const reading = finder.readingOf(form, { stem, prefix: isUnfinished });
  const edits = allowedEdits(form, request.typos);

  const eachOf = async (halves: string[]): Promise<Node> => ({
    kind: 'and',
    parts: await Promise.all(halves.map((half) => find(half))),
  });
  function nodeOf({ halves, isCompound }: Split): Promise<Node> {
    const tokens = halves.map((half, position) => ({ form: half, position }));
    return isCompound ? eachOf(halves) : finder.phrase(tokens, field, { stem: true });
  }

  /** What an unknown word is taken for when it is not two words side by side. */
  async function guess(word: Word, splits: Split[]): Promise<Clause[]> {
    const last = unit.parts.at(-1);
    const parts = await Promise.all(unit.parts.map((part) => find(part.form, isUnfinished && part === last)));
    const sure = splits.find(({ halves }) => halves.every(({ length }) => length >= SURE_HALF));
    // Two edits would be far-fetched for what is plainly made of the site's words.
    const isMadeOfWords = sure || (parts.length > 1 && parts.every(({ matches }) => matches.length));
    const allowed = isMadeOfWords ? Math.min(edits, 1) : edits;
    const corrections = allowed ? await correct(corpus, form, allowed, reading) : [];
    if (corrections.length) return [softClause(form, adding(word, corrections))];
    if (parts.length && !isLoose) return [softClause(form, { kind: 'and', parts })];
    if (parts.length) return parts.map((part) => softClause(part.form, part));
    const split = sure ?? splits.find(({ halves }) => halves.every(({ length }) => length > 2));
    return [softClause(form, split ? await eachOf(split.halves) : word)];
  }

  const [own, name, joined] = await Promise.all([
    find(form, isUnfinished),
    unit.name && find(unit.name.form, request.isNameUnfinished),
    request.joined,
  ]);
  // `read-only` finds `readonly` too, and a page with the whole name beats one with its words.
  if (name?.matches.length) {
    const share: Node = { kind: 'share', part: name, share: 1 / widthOf(name.form) };
    return [softClause(form, { kind: 'or', parts: [own, share] })];
  }
  const detached = isUnfinished && detachLastConsonant(form);
  if (detached) {
    // 바군 may be the pair 바구 and the start of the pair 구니.
    const [before, consonant] = detached;
    const pairs = [...(before.length > 1 ? [find(before)] : []), find(before.slice(-1) + consonant, true)];
    return [softClause(form, withOthers(own, [{ kind: 'and', parts: await Promise.all(pairs) }]))];
  }
  if (!stem) return [softClause(form, own)];

  let word = adding(own, joined);
  if (edits && !word.matches.length) prefetchCorrections(corpus, form, edits);
  if (edits && own.matches.length && !joined.length) {
    const matches = await correctEnding(corpus, form, own.matches, reading);
    if (matches !== own.matches) word = withMatches(own, matches);
  }
  const [, number, measure] = NUMBER_AND_UNIT.exec(form) ?? [];
  let splits: Split[] =
    isLoose && joinedWords && number ? [{ halves: [number, measure], isCompound: false }] : [];
  if (isLoose && !number && isScarce(word.matches)) {
    const lacksWord = word.matches.every(({ layer }) => layer === PREFIX);
    const [found, inside] = await Promise.all([
      joinedWords && !unit.parts.length ? gather(corpus, (member) => findSplits(member, form)) : [],
      insideWords && edits && lacksWord ? gather(corpus, (member) => findInside(member, form, reading)) : [],
    ]);
    splits = found;
    word = adding(word, inside);
  }
  const splitting = Promise.all(splits.map(nodeOf));
  if (word.matches.length) return [softClause(form, withOthers(word, await splitting))];

  const [parts, guessed] = await Promise.all([splitting, guess(word, splits)]);
  if (!parts.length || guessed.length > 1) return guessed;
  return [softClause(form, { kind: 'fallback', first: { kind: 'or', parts }, second: guessed[0].node })];
}
