/** Completes the last word of what is being typed. */
import { type Digest, MAX_PREFIX_SHARDS, postingWorth } from '../../format/digest.js';
import { filesWithPrefix } from '../../format/ranges.js';
import { plainForm } from '../../text/analyzer.js';
import { isUnspaced, PART, type Token, WORD } from '../../text/scan.js';
import { type Corpus, gather, type Member } from '../load/corpus.js';
import { lookUp } from '../plan/lookup.js';
import { planQuery } from '../plan/plan-query.js';
import type { Scores } from '../score/bm25.js';
import { matchClauses } from '../score/match.js';
import { createWeights } from '../score/weights.js';
import { settingsOf } from '../settings.js';
import type { Query } from '../types.js';

/** A page that lacks the earlier words still counts a little, so that there is always an offer. */
const OUT_OF_CONTEXT = 0.001;
/** A shorter word is taken for the start of another, even if the site has it. */
const SHORTEST_FINISHED = 3;

/** The pages that have all of a query, or nothing for one without words. */
async function findPages(corpus: Corpus, query: Query): Promise<Scores | undefined> {
  const options = settingsOf(corpus, { prefix: false, typos: 0 });
  const clauses = await planQuery(corpus, query, options);
  if (!clauses.length) return undefined;
  await Promise.all(corpus.members.map(({ index }) => index.loadTable()));
  const strict = clauses.map((clause) => ({ ...clause, soft: false }));
  return (await matchClauses(corpus, strict, createWeights(options), options)).scores;
}

/** The forms that start as `form` does, itself included, each with its worth on the pages in `context`. */
async function findCompletions(member: Member, form: string, context?: Scores): Promise<Digest[3]> {
  const { index, offset } = member;
  const weighTerms = async (prefix: boolean, pages?: Scores): Promise<Digest[3]> =>
    (await lookUp(member, form, { stem: false, prefix })).map(({ entry, postings, level }) => {
      let worth = 0;
      for (const posting = index.readPostings(postings); posting.next(); ) {
        worth +=
          postingWorth(posting.field, level) * (!pages || pages[offset + posting.page] ? 1 : OUT_OF_CONTEXT);
      }
      return [entry?.text ?? '', worth];
    });
  const spelling = index.analyzer.spelling(form);
  const span = filesWithPrefix(index.shards, spelling);
  if (span.length <= MAX_PREFIX_SHARDS) return weighTerms(true, context);
  // A digest lists the best completions, weighed on all pages, but not the prefix itself.
  const [digest, own] = await Promise.all([
    index.digest(spelling, span),
    mayBeFinished(form) ? weighTerms(false) : [],
  ]);
  return [...(digest?.[3] ?? []), ...own];
}

const mayBeFinished = (form: string) => form.length >= SHORTEST_FINISHED && !isUnspaced(form);

/** The completions as the site most often writes them, the best first. None is worth less than the word as it stands. */
function bestOf(completions: Digest[3], form: string, spelling: (form: string) => string): string[] {
  const totals = new Map<string, { written: string; most: number; sum: number }>();
  for (const [each, worth] of completions) {
    const total = totals.get(spelling(each)) ?? { written: '', most: 0, sum: 0 };
    if (worth > total.most) Object.assign(total, { written: plainForm(each), most: worth });
    total.sum += worth;
    totals.set(spelling(each), total);
  }
  const least = (mayBeFinished(form) && totals.get(spelling(form))?.sum) || 0;
  totals.delete(spelling(form));
  return [...totals.values()]
    .filter(({ sum }) => sum > least)
    .sort((a, b) => b.sum - a.sum || (a.written < b.written ? -1 : 1))
    .map(({ written }) => written);
}

/** Whether the site has the text's last two words side by side, so that "dark mode" is not made "dark modern". */
async function endsInPhrase(corpus: Corpus, text: string, tokens: Token[]): Promise<boolean> {
  const [before, last] = tokens.filter(({ level }) => level === WORD).slice(-2);
  if (!last || !mayBeFinished(last.form)) return false;
  const pages = await findPages(corpus, { text: text.slice(before.start), match: 'phrase' });
  return !!pages?.some(Boolean);
}

export async function suggest(corpus: Corpus, text: string, limit = 5): Promise<string[]> {
  await Promise.all(corpus.members.map(({ index }) => index.loadAnalyzer()));
  const { spelling, tokenize } = corpus.members[0].index.analyzer;
  const tokens = tokenize(text);
  // A name such as `os.pa` is tried before its last word.
  const endings = tokens.filter(
    ({ form, start, level }) => level !== PART && start + form.length === text.length,
  );
  for (const { form, start } of endings) {
    const context = await findPages(corpus, text.slice(0, start));
    const completions = await gather(corpus, (member) => findCompletions(member, form, context));
    if (!completions.length) continue;
    const best = bestOf(completions, form, spelling).slice(0, limit);
    const isWord = completions.some(([each]) => spelling(each) === spelling(form));
    if (best.length && isWord && (await endsInPhrase(corpus, text, tokens))) return [];
    const typed = plainForm(form);
    // What was typed keeps its case, unless the site spells it otherwise, as with accents.
    return best.map((written) =>
      written.toLowerCase().startsWith(typed.toLowerCase())
        ? text + written.slice(typed.length)
        : text.slice(0, text.length - typed.length) + written,
    );
  }
  return [];
}
