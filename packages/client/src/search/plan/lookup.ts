/** Finds the terms that a query's word stands for. */
import { MAX_PREFIX_SHARDS, SHORT_PREFIX } from '../../format/digest.js';
import { fileOf, filesWithPrefix } from '../../format/ranges.js';
import { bare } from '../../text/analyzer.js';
import { withoutClitics } from '../../text/clitics.js';
import { guessForms } from '../../text/guesses.js';
import { type Level, PART, WORD } from '../../text/scan.js';
import type { Member } from '../load/corpus.js';
import type { Entry } from '../load/language-index.js';
import { RANKING } from '../score/constants.js';

/** How a term matches a word: by its spelling, by its key, or as a completion. See `RANKING.layers`. */
export const EXACT = 0;
export const STEM = 1;
export const PREFIX = 2;

export interface TermMatch {
  member: Member;
  postings: Uint8Array;
  /** The positions of its brief postings, where they were asked for. */
  moved?: Uint8Array;
  level: Level;
  layer: typeof EXACT | typeof STEM | typeof PREFIX;
  /** Multiplies each occurrence. */
  worth: number;
  /** Absent for a digest, which stands for every term whose spelling starts with `prefix`. */
  entry?: Entry;
  prefix?: string;
  /** The word that a misspelt one was read as. */
  correction?: string;
}

export interface Reading {
  stem: boolean;
  prefix: boolean;
  /** Give every term apart, with all its positions. */
  positions?: boolean;
  /** The text whose case a term must share. */
  cased?: string;
}

/** The worth of a term that has the spelling of what was typed, by how else they differ. */
function likeness(typed: string, text: string): number {
  if (typed === text) return 1;
  const lower = typed.toLowerCase();
  if (lower !== text.toLowerCase()) return RANKING.otherMarks;
  return lower === typed ? RANKING.otherCase : RANKING.wrongCase;
}

function sharesCase(typed: string, text: string): boolean {
  const other = [...bare(text)];
  return [...bare(typed)].every(
    (letter, i) => letter === other[i] || letter.toLowerCase() !== other[i]?.toLowerCase(),
  );
}

/** Matches of another text than the one typed. None counts as exact, and each has `share` of its worth. */
export const asIndirect = (matches: TermMatch[], share: number): TermMatch[] =>
  matches.map((match) => ({ ...match, layer: match.layer || STEM, worth: match.worth * share }));

/** Keeps the first match of each term. A term whose spelling and key lie in different shards is in both. */
export function distinct(matches: TermMatch[]): TermMatch[] {
  const seen = new Set<string>();
  return matches.filter(({ member, level, entry, prefix }) => {
    const id = `${member.offset} ${level}${entry?.form}\t${entry?.text ?? prefix}`;
    return !seen.has(id) && seen.add(id);
  });
}

/** The terms with the form's spelling, with one of `keys`, or, for a prefix, whose spelling starts with it. */
async function findTerms(member: Member, form: string, keys: Set<string>, reading: Reading) {
  const { index } = member;
  const spelling = index.analyzer.spelling(form);
  const span = filesWithPrefix(index.shards, spelling);
  const usesDigest =
    reading.prefix && span.length > MAX_PREFIX_SHARDS && !reading.positions && !reading.cased;
  const readsCompletions = reading.prefix && !usesDigest;
  const digesting = usesDigest ? index.digest(spelling, span) : undefined;
  /** The spelling's shard comes first. */
  async function loadShards(): Promise<Entry[][]> {
    const inDigest = spelling.length <= SHORT_PREFIX && (await digesting)?.[4];
    if (inDigest) return [inDigest];
    const ofKeys = [...keys].map((key) => fileOf(index.shards, key));
    const ids = new Set([...(readsCompletions ? span : [span[0]]), ...ofKeys]);
    return Promise.all([...ids].map((id) => index.shard(id)));
  }

  const [[own], digest] = await Promise.all([loadShards(), digesting]);
  // Typed without its accents or capitals, a word may stem badly. The site's own form of it does not.
  if (reading.stem) for (const entry of own) if (entry.spelling === spelling) keys.add(entry.key);

  // Accents or a sigil that were typed, and that the site has too, make another word: bàn, bán; .NET, net.
  const lower = form.toLowerCase();
  const isMarked = lower !== spelling && own.some(({ text }) => text.toLowerCase() === lower);

  function compare({ text, key, spelling: other }: Entry): [TermMatch['layer'], worth: number] | undefined {
    if (other === spelling)
      return [isMarked && text.toLowerCase() !== lower ? STEM : EXACT, likeness(form, text)];
    if (keys.has(key)) return [STEM, RANKING.otherCase];
    if (!readsCompletions || !other.startsWith(spelling)) return undefined;
    const worth = RANKING.completion + (1 - RANKING.completion) * (spelling.length / other.length);
    return [PREFIX, worth * likeness(form, text.slice(0, form.length))];
  }

  const shards = await loadShards();
  // An entry without postings points to its key's shard, which a visitor who typed this far has as a rule.
  const pointers = shards.flatMap((entries) =>
    entries.filter((entry) => !entry.postings.length && compare(entry)),
  );
  shards.push(...(await Promise.all(pointers.map(({ key }) => index.shard(fileOf(index.shards, key))))));

  const matches: TermMatch[] = [];
  const worthAt = (level: Level) => (level === PART ? RANKING.part : 1);
  for (const entries of shards) {
    for (const entry of entries) {
      const found = entry.postings.length && compare(entry);
      if (!found || (reading.cased && !sharesCase(reading.cased, entry.text))) continue;
      const { level, postings } = entry;
      matches.push({ member, entry, postings, level, layer: found[0], worth: found[1] * worthAt(level) });
    }
  }
  for (const level of [WORD, PART] as const) {
    const postings = digest?.[level === WORD ? 1 : 2];
    const worth = RANKING.completion * worthAt(level);
    if (postings?.length) matches.push({ member, postings, level, layer: PREFIX, worth, prefix: spelling });
  }
  return distinct(matches);
}

/** The terms of a form. It may be a spelling that was put together, and no word that anyone typed. */
export async function lookUp(member: Member, form: string, reading: Reading): Promise<TermMatch[]> {
  const keys = new Set(reading.stem ? [member.index.analyzer.key(form)] : []);
  const matches = await findTerms(member, form, keys, reading);
  if (!reading.positions) return matches;
  return Promise.all(
    matches.map(async (match) => ({
      ...match,
      moved: await member.index.movedPositions(match.entry as Entry),
    })),
  );
}

/** The terms of a word as it was typed, which may lack accents, or have a prefix or an ending that the site's lacks. */
export async function lookUpTyped(member: Member, form: string, reading: Reading): Promise<TermMatch[]> {
  const own = await lookUp(member, form, reading);
  if (!reading.stem) return own;
  const { analyzer, info } = member.index;
  const spelling = analyzer.spelling(form);
  const isKnown = own.some(({ layer, entry }) => layer !== STEM || entry?.spelling === spelling);
  const guesses = new Set(isKnown || !info.stemmer ? [] : guessForms(info.language, form).map(analyzer.key));
  const [guessed, ...stripped] = await Promise.all([
    guesses.size ? findTerms(member, form, guesses, reading) : [],
    ...withoutClitics(info.language, spelling, own.length ? 3 : 2).map((rest) =>
      lookUp(member, rest, reading),
    ),
  ]);
  return distinct([...own, ...guessed, ...asIndirect(stripped.flat(), RANKING.otherMarks)]);
}
