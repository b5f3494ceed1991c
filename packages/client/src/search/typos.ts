import { fileOf, filesBetween } from '../format/ranges.js';
import { type KeyRange, spellingRanges } from '../format/spelling.js';
import { plainForm } from '../text/analyzer.js';
import { editDistance } from '../text/distance.js';
import { isUnspaced } from '../text/scan.js';
import { type Corpus, gather, type Member } from './corpus.js';
import { lookUp, type Reading, type TermMatch } from './lookup.js';
import { RANKING } from './ranking.js';

const READINGS = 3;
/** How many letters a misspelt word that is still being typed may lack. */
const UNTYPED = 12;

/** One edit from four letters, two from eight. Digits do not count, so numbers get none. */
export function allowedEdits(form: string, most: number): number {
  const letters = isUnspaced(form) ? 0 : form.replace(/[^\p{L}\p{M}]/gu, '').length;
  return Math.min(most, letters >> 2, 2);
}

function loadRanges({ index }: Member, ranges: KeyRange[]) {
  const ids = new Set(ranges.flatMap(([first, last]) => filesBetween(index.spellings, first, last)));
  return Promise.all([...ids].map((id) => index.spelling(id)));
}

/**
 * Starts on a word's spelling files beside its shard, so that a misspelling costs one more round trip,
 * not two. A word that is being typed has its shard already, and costs nothing here.
 */
export function prefetchSpellings({ members }: Corpus, form: string, edits: number): void {
  for (const member of members) {
    const { index } = member;
    const typed = index.analyzer.spelling(form);
    if (index.hasShard(fileOf(index.shards, typed))) continue;
    // A failure is met again, and reported, by the word that needs the file.
    loadRanges(member, spellingRanges(typed, edits).slice(0, 2)).catch(() => {});
  }
}

interface Candidate {
  member: Member;
  word: string;
  distance: number;
  likelihood: number;
}

const digitsOf = (word: string) => word.replace(/\D/g, '');
const lettersOf = (word: string) => [...new Set(word)].sort().join('');

async function findCandidates(member: Member, form: string, edits: number, stage: number) {
  const typed = member.index.analyzer.spelling(form);
  const asPrefix = stage === 2;
  const ranges = spellingRanges(typed, edits, asPrefix ? UNTYPED : 0);
  const files = await loadRanges(member, ranges.slice(0, [2, undefined, 1][stage]));
  const candidates = new Map<string, Candidate>();
  for (const { word, frequency } of files.flat()) {
    const distance = editDistance(typed, word, edits, asPrefix);
    if (distance > edits || digitsOf(word) !== digitsOf(typed)) continue;
    // People swap and double letters most, drop them next, and seldom miss the first.
    const likelihood =
      frequency +
      (lettersOf(word) === lettersOf(typed) ? 4 : 0) +
      (word.length > typed.length ? 2 : 0) +
      (word[0] === typed[0] ? 3 : 0);
    candidates.set(word, { member, word, distance, likelihood });
  }
  return [...candidates.values()];
}

/** Gives the terms of the likeliest words that `form` is a misspelling of. */
export async function correct(
  corpus: Corpus,
  form: string,
  edits: number,
  reading: Reading,
): Promise<TermMatch[]> {
  // Each stage needs more files: an intact start or end, then any two edits, then an unfinished word.
  for (let stage = 0; stage < (reading.prefix ? 3 : 2); stage++) {
    const candidates = await gather(corpus, (member) => findCandidates(member, form, edits, stage));
    candidates.sort(
      (a, b) => a.distance - b.distance || b.likelihood - a.likelihood || (a.word < b.word ? -1 : 1),
    );
    const nearest = candidates.filter(({ distance }) => distance === candidates[0].distance);
    const words = [...new Set(nearest.map(({ word }) => word))].slice(0, READINGS);
    const readings = await Promise.all(
      words.map(async (word, i) => {
        const matches = await gather(corpus, (member) => lookUp(member, word, { ...reading, prefix: false }));
        const [commonest] = matches
          .flatMap(({ entry, layer }) => (entry && !layer ? [entry] : []))
          .sort((a, b) => b.pages - a.pages);
        const written = plainForm(commonest?.text ?? word);
        const correction = form === form.toLowerCase() ? written.toLowerCase() : written;
        const share = i ? RANKING.otherCorrection : RANKING.correction;
        return matches.map((match) => ({ ...match, correction, worth: match.worth * share }));
      }),
    );
    // Two readings with one stem would count its terms twice.
    const seen = new Set<unknown>();
    const matches = readings.flat().filter(({ entry }) => !seen.has(entry) && seen.add(entry));
    if (matches.length) return matches;
  }
  return [];
}
