/** Reads a misspelt word as the site's words that are nearest to it. */
import { fileOf, filesWithPrefix } from '../../../format/ranges.js';
import { digitsOf, type KeyRange, sameStart, spellingRanges } from '../../../format/spelling.js';
import { plainForm } from '../../../text/analyzer.js';
import { editDistance } from '../../../text/distance.js';
import { isUnspaced } from '../../../text/scan.js';
import { type Corpus, gather, type Member } from '../../load/corpus.js';
import { RANKING } from '../../score/constants.js';
import { readDictionary } from '../dictionary.js';
import { distinct, EXACT, lookUp, type Reading, STEM, type TermMatch } from '../lookup.js';

/** A misspelling is read as at most this many words. */
const READINGS = 3;
/** From this length, a word that the site has only by its stem may be a misspelling. */
const DOUBTED_FROM = 8;
/** How many letters a half-typed word may lack. */
const UNTYPED = 12;

/** One edit from four letters, two from eight. Digits do not count, so numbers get none. */
export function allowedEdits(form: string, most: number): number {
  const letters = isUnspaced(form) ? 0 : form.replace(/[^\p{L}\p{M}]/gu, '').length;
  return Math.min(most, letters >> 2, 2);
}

/** The first of a word's ranges, which hold every single edit of it and most double ones. */
const likelyRanges = (typed: string, edits: number) =>
  spellingRanges(typed, edits).slice(0, typed.length > 4 ? 2 : 3);

/**
 * Starts on the files that `correct` is likely to read, so that a misspelling costs one more round trip and not two.
 * Most slips come after a word's first two letters, so the right word's shard is its own or one beside it.
 */
export function prefetchCorrections({ members }: Corpus, form: string, edits: number): void {
  for (const member of members) {
    const { index } = member;
    const typed = index.analyzer.spelling(form);
    const own = fileOf(index.shards, typed);
    const near = filesWithPrefix(index.shards, typed.slice(0, 2)).filter((id) => Math.abs(id - own) === 1);
    // A failure is met again, and reported, by whatever needs the file.
    Promise.allSettled([
      readDictionary(member, likelyRanges(typed, edits)),
      ...near.map((id) => index.shard(id)),
    ]);
  }
}

/** Where in the dictionary to look for a word, and how to compare. */
interface Attempt {
  edits: number;
  ranges(typed: string, edits: number): KeyRange[];
  /** Compare it with the starts of words. */
  isUnfinished?: boolean;
}

/** Half a word with two edits is the start of too many others: `arraylist` of "array_into_iter". */
const UNFINISHED: Attempt = {
  edits: 1,
  ranges: (typed) => [sameStart(typed, typed.length, typed.length + UNTYPED)],
  isUnfinished: true,
};

interface Candidate {
  word: string;
  distance: number;
  likelihood: number;
}

const lettersOf = (word: string) => [...new Set(word)].sort().join('');

async function findCandidates(member: Member, form: string, attempt: Attempt): Promise<Candidate[]> {
  const { edits, isUnfinished } = attempt;
  const typed = member.index.analyzer.spelling(form);
  const candidates = new Map<string, Candidate>();
  for (const { word, frequency } of await readDictionary(member, attempt.ranges(typed, edits))) {
    const distance = editDistance(typed, word, edits, isUnfinished);
    if (distance > edits || digitsOf(word) !== digitsOf(typed)) continue;
    // People swap and double letters most, drop them next, and seldom miss the first.
    const likelihood =
      frequency +
      (lettersOf(word) === lettersOf(typed) ? 4 : 0) +
      (word.length > typed.length ? 2 : 0) +
      (word[0] === typed[0] ? 3 : 0);
    candidates.set(word, { word, distance, likelihood });
  }
  return [...candidates.values()];
}

/** Looks up the likeliest of the nearest candidates. */
async function readAs(corpus: Corpus, form: string, candidates: Candidate[], reading: Reading) {
  candidates.sort(
    (a, b) => a.distance - b.distance || b.likelihood - a.likelihood || (a.word < b.word ? -1 : 1),
  );
  const nearest = candidates.filter(({ distance }) => distance === candidates[0].distance);
  const words = [...new Set(nearest.map(({ word }) => word))].slice(0, READINGS);
  const readings = await Promise.all(
    words.map(async (word, i): Promise<TermMatch[]> => {
      const matches = await gather(corpus, (member) => lookUp(member, word, { ...reading, prefix: false }));
      // The dictionary has "postgresql", and the visitor is told of "PostgreSQL", as the site most often writes it.
      const [commonest] = matches
        .flatMap(({ entry, layer }) => (entry && layer === EXACT ? [entry] : []))
        .sort((a, b) => b.postings.length - a.postings.length);
      const written = plainForm(commonest?.text ?? word);
      const correction = form === form.toLowerCase() ? written.toLowerCase() : written;
      const share = i ? RANKING.otherCorrection : RANKING.correction;
      return matches.map((match) => ({ ...match, correction, worth: match.worth * share }));
    }),
  );
  return distinct(readings.flat());
}

/** The matches of the words that an unknown one may be a misspelling of. */
export async function correct(corpus: Corpus, form: string, edits: number, reading: Reading) {
  // Each attempt needs more files than the last.
  const attempts: Attempt[] = [
    { edits, ranges: likelyRanges },
    { edits, ranges: spellingRanges },
    ...(reading.prefix ? [UNFINISHED] : []),
  ];
  for (const attempt of attempts) {
    const candidates = await gather(corpus, (member) => findCandidates(member, form, attempt));
    const matches = await readAs(corpus, form, candidates, reading);
    if (matches.length) return matches;
  }
  return [];
}

/**
 * A misspelt ending can leave another word's stem: "convertion" is no form of "convert". So a long word that is `found`
 * only by its stem is also read as a near spelling, which comes first.
 */
export async function correctEnding(corpus: Corpus, form: string, found: TermMatch[], reading: Reading) {
  if (form.length < DOUBTED_FROM || found.some(({ layer }) => layer !== STEM)) return found;
  const [{ member, entry }] = found;
  const start = entry?.key.slice(0, -1) as string;
  const near = await findCandidates(member, form, { edits: 1, ranges: likelyRanges });
  const candidates = near.filter(({ word }) => word.startsWith(start));
  // One that differs in its last letter is an inflection: "generates" is no misspelling of "generated".
  const allButLast = member.index.analyzer.spelling(form).slice(0, -1);
  if (!candidates.length || candidates.some(({ word }) => word.startsWith(allButLast))) return found;
  return distinct([
    ...(await readAs(corpus, form, candidates, reading)),
    ...found.map((match) => ({ ...match, worth: match.worth * RANKING.otherCorrection })),
  ]);
}
