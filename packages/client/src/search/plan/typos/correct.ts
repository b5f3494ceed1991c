import { filesBetween } from '../../../format/ranges.js';
import { digitsOf, type KeyRange, spellingRanges } from '../../../format/spelling.js';
import { plainForm } from '../../../text/analyzer.js';
import { editDistance } from '../../../text/distance.js';
import { joinsWords } from '../../../text/language.js';
import { isUnspaced } from '../../../text/scan.js';
import { type Corpus, gather, type Member } from '../../load/corpus.js';
import { RANKING } from '../../score/constants.js';
import { lookUp, type Reading, STEM, type TermMatch } from '../lookup.js';

const READINGS = 3;
const COMPOUNDS = 8;
/** From this length, a word that the site has only by its stem may be a misspelling. */
const DOUBTED_FROM = 8;
/** How many letters a half-typed word, or a compound's end, may lack. */
const UNTYPED = 12;

/** One edit from four letters, two from eight. Digits do not count, so numbers get none. */
export function allowedEdits(form: string, most: number): number {
  const letters = isUnspaced(form) ? 0 : form.replace(/[^\p{L}\p{M}]/gu, '').length;
  return Math.min(most, letters >> 2, 2);
}

/** How many of a word's ranges hold every single edit of it. */
const likely = (typed: string) => (typed.length > 4 ? 2 : 3);

function loadRanges({ index }: Member, ranges: KeyRange[]) {
  const ids = new Set(ranges.flatMap(([first, last]) => filesBetween(index.spellings, first, last)));
  return Promise.all([...ids].map((id) => index.spelling(id)));
}

/**
 * Starts on a word's spelling files beside its shard, so that a misspelling costs one more round trip,
 * not two. A word that is being typed had its files a letter ago, and costs nothing here.
 */
export function prefetchSpellings({ members }: Corpus, form: string, edits: number): void {
  for (const member of members) {
    const { index } = member;
    const typed = index.analyzer.spelling(form);
    if (index.info.lateSpellings || index.knows(typed.slice(0, -1))) continue;
    // A failure is met again, and reported, by the word that needs the file.
    loadRanges(member, spellingRanges(typed, edits).slice(0, likely(typed))).catch(() => {});
  }
}

interface Candidate {
  member: Member;
  word: string;
  distance: number;
  likelihood: number;
}

const lettersOf = (word: string) => [...new Set(word)].sort().join('');

async function findCandidates(member: Member, form: string, edits: number, stage: number) {
  const typed = member.index.analyzer.spelling(form);
  const asPrefix = stage === 2;
  const ranges = spellingRanges(typed, edits, asPrefix ? UNTYPED : 0).slice(
    0,
    stage ? undefined : likely(typed),
  );
  const files = await loadRanges(member, asPrefix ? ranges.slice(0, 1) : ranges);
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

/** The build splits compounds at words that the site has. This finds those that end in one that it lacks. */
async function findCompounds(member: Member, form: string, reading: Reading): Promise<TermMatch[]> {
  if (!joinsWords(member.index.info.language)) return [];
  const typed = member.index.analyzer.spelling(form);
  const files = await loadRanges(member, [spellingRanges(typed, 0, UNTYPED)[1]]);
  const words = files.flat().filter(({ word }) => word.slice(3).endsWith(typed));
  const found = words
    .slice(0, COMPOUNDS)
    .map(({ word }) => lookUp(member, word, { ...reading, prefix: false }));
  return (await Promise.all(found)).flat();
}

/** Looks up the likeliest candidates. */
async function readAs(
  corpus: Corpus,
  form: string,
  candidates: Candidate[],
  reading: Reading,
): Promise<TermMatch[]> {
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
        .sort((a, b) => b.postings.length - a.postings.length);
      const written = plainForm(commonest?.text ?? word);
      const correction = form === form.toLowerCase() ? written.toLowerCase() : written;
      const share = i ? RANKING.otherCorrection : RANKING.correction;
      return matches.map((match) => ({ ...match, correction, worth: match.worth * share }));
    }),
  );
  return readings.flat();
}

/** Two readings with one stem would count its terms twice. */
function distinct(matches: TermMatch[]): TermMatch[] {
  const seen = new Set<unknown>();
  return matches.filter(({ entry }) => !seen.has(entry) && seen.add(entry));
}

/** Gives `found`, the word's own matches, unless it is misspelt: then those of the words that it may be. */
export async function correct(
  corpus: Corpus,
  form: string,
  found: TermMatch[],
  edits: number,
  reading: Reading,
): Promise<TermMatch[]> {
  if (found.length) {
    if (form.length < DOUBTED_FROM || found.some(({ layer }) => layer !== STEM)) return found;
    // A misspelt ending can leave another word's stem: "convertion" is not a form of "convert".
    const [{ member, entry }] = found;
    const start = entry?.key.slice(0, -1) as string;
    const candidates = (await findCandidates(member, form, 1, 0)).filter(({ word }) =>
      word.startsWith(start),
    );
    // One that differs in its last letter is an inflection: "generates" is no misspelling of "generated".
    const allButLast = member.index.analyzer.spelling(form).slice(0, -1);
    if (!candidates.length || candidates.some(({ word }) => word.startsWith(allButLast))) return found;
    const others = await readAs(corpus, form, candidates, reading);
    return distinct([
      ...others,
      ...found.map((match) => ({ ...match, worth: match.worth * RANKING.otherCorrection })),
    ]);
  }
  const compounds = await gather(corpus, (member) => findCompounds(member, form, reading));
  if (compounds.length) return distinct(compounds);
  // Each stage needs more files: an intact start or end, then any two edits, then an unfinished word.
  for (let stage = 0; stage < (reading.prefix ? 3 : 2); stage++) {
    const candidates = await gather(corpus, (member) => findCandidates(member, form, edits, stage));
    const matches = await readAs(corpus, form, candidates, reading);
    if (matches.length) return distinct(matches);
  }
  return [];
}
