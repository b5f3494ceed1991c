/** Finds the terms that a query's word stands for. */
import { MAX_PREFIX_SHARDS, SHORT_PREFIX } from '../../format/digest.js';
import { fileOf, filesWithPrefix } from '../../format/ranges.js';
import { bare } from '../../text/analyzer.js';
import { type Level, PART, WORD } from '../../text/scan.js';
import type { Member } from '../load/corpus.js';
import type { Entry } from '../load/language-index.js';
import { RANKING } from '../score/constants.js';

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

export async function lookUp(member: Member, form: string, reading: Reading): Promise<TermMatch[]> {
  const { index } = member;
  const spelling = index.analyzer.spelling(form);
  const keys = new Set(reading.stem ? [index.analyzer.key(form)] : []);
  const span = filesWithPrefix(index.shards, spelling);
  const usesDigest =
    reading.prefix && span.length > MAX_PREFIX_SHARDS && !reading.positions && !reading.cased;
  const digesting = usesDigest ? index.digest(spelling, span) : undefined;
  const load = async () => {
    const own = spelling.length <= SHORT_PREFIX && (await digesting)?.[4];
    if (own) return [own];
    const stems = [...keys].map((key) => fileOf(index.shards, key));
    const ids = new Set([...(reading.prefix && !usesDigest ? span : [span[0]]), ...stems]);
    return Promise.all([...ids].map((id) => index.shard(id)));
  };

  const [[own], digest] = await Promise.all([load(), digesting]);
  // Typed without its accents, a word may stem badly; the site's own form of it does not.
  for (const entry of reading.stem ? own : []) if (entry.spelling === spelling) keys.add(entry.key);

  // Accents or a sigil that were typed, and that the site has too, make another word: bàn, bán; .NET, net.
  const lower = form.toLowerCase();
  const isMarked = lower !== spelling && own.some(({ text }) => text.toLowerCase() === lower);

  // A term whose spelling and key lie in different shards is in both.
  const matches = new Map<string, TermMatch>();
  for (const entries of await load()) {
    for (const entry of entries) {
      const { level, text, postings } = entry;
      const completes = reading.prefix && !usesDigest && entry.spelling.startsWith(spelling);
      const isSpelt = entry.spelling === spelling;
      const isExact = isSpelt && !(isMarked && text.toLowerCase() !== lower);
      const layer = isExact ? EXACT : isSpelt || keys.has(entry.key) ? STEM : PREFIX;
      if ((layer === PREFIX && !completes) || (reading.cased && !sharesCase(reading.cased, text))) continue;
      const typedShare = spelling.length / entry.spelling.length;
      let worth = level === PART ? RANKING.part : 1;
      if (isSpelt) worth *= likeness(form, text);
      else if (layer === STEM) worth *= RANKING.otherCase;
      else
        worth *=
          likeness(form, text.slice(0, form.length)) *
          (RANKING.completion + (1 - RANKING.completion) * typedShare);
      matches.set(`${level}${entry.form}\t${text}`, { member, entry, postings, level, layer, worth });
    }
  }

  const found = [...matches.values()];
  if (reading.positions) {
    await Promise.all(
      found.map(async (match) => {
        match.moved = await index.movedPositions(match.entry as Entry);
      }),
    );
  }
  for (const level of digest ? ([WORD, PART] as const) : []) {
    const postings = digest?.[level === WORD ? 1 : 2] as Uint8Array;
    const worth = RANKING.completion * (level === PART ? RANKING.part : 1);
    if (postings.length) found.push({ member, postings, level, layer: PREFIX, worth, prefix: spelling });
  }
  return found;
}
