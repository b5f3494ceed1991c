import { type Digest, MAX_PREFIX_SHARDS, postingWorth } from '../../format/digest.js';
import { filesWithPrefix } from '../../format/ranges.js';
import { plainForm } from '../../text/analyzer.js';
import { PART, tokenize } from '../../text/scan.js';
import { type Corpus, gather, type Member } from '../load/corpus.js';
import { lookUp } from '../plan/lookup.js';
import { planQuery } from '../plan/plan-query.js';
import type { Scores } from '../score/bm25.js';
import { matchClauses } from '../score/match.js';
import { createWeights } from '../score/weights.js';

/** A page that lacks the earlier words still counts a little, so that there is always an offer. */
const OUT_OF_CONTEXT = 0.001;

/** The pages that have all the words typed so far. */
async function findContext(corpus: Corpus, text: string): Promise<Scores | undefined> {
  const options = { prefix: false, typos: 0 } as const;
  const clauses = await planQuery(corpus, text, options);
  if (!clauses.length) return undefined;
  await Promise.all(corpus.members.map(({ index }) => index.loadTable()));
  const strict = clauses.map((clause) => ({ ...clause, soft: false }));
  return (await matchClauses(corpus, strict, createWeights(options), options)).scores;
}

async function complete(member: Member, form: string, context?: Scores): Promise<Digest[3]> {
  const { index, offset } = member;
  const spelling = index.analyzer.spelling(form);
  const span = filesWithPrefix(index.shards, spelling);
  if (span.length > MAX_PREFIX_SHARDS) return (await index.digest(spelling, span))?.[3] ?? [];
  return (await lookUp(member, form, { stem: false, prefix: true })).map(({ entry, postings, level }) => {
    let worth = 0;
    for (const posting = index.readPostings(postings); posting.next(); ) {
      worth +=
        postingWorth(posting.field, level) *
        (!context || context[offset + posting.page] ? 1 : OUT_OF_CONTEXT);
    }
    return [entry?.text ?? '', worth];
  });
}

export async function suggest(corpus: Corpus, text: string, limit = 5): Promise<string[]> {
  await Promise.all(corpus.members.map(({ index }) => index.loadAnalyzer()));
  const { spelling } = corpus.members[0].index.analyzer;
  // A name such as `os.pa` is tried before its last word.
  const endings = tokenize(text).filter(
    ({ form, start, level }) => level !== PART && start + form.length === text.length,
  );
  for (const { form, start } of endings) {
    const context = await findContext(corpus, text.slice(0, start));
    const typed = plainForm(form);
    const totals = new Map<string, { written: string; most: number; sum: number }>();
    for (const [each, worth] of await gather(corpus, (member) => complete(member, form, context))) {
      const id = spelling(each);
      if (id === spelling(form)) continue;
      const total = totals.get(id) ?? { written: '', most: 0, sum: 0 };
      if (worth > total.most) Object.assign(total, { written: plainForm(each), most: worth });
      total.sum += worth;
      totals.set(id, total);
    }
    if (!totals.size) continue;
    return [...totals.values()]
      .sort((a, b) => b.sum - a.sum || (a.written < b.written ? -1 : 1))
      .slice(0, limit)
      .map(({ written }) => {
        const continues = written.toLowerCase().startsWith(typed.toLowerCase());
        return continues
          ? text + written.slice(typed.length)
          : text.slice(0, text.length - typed.length) + written;
      });
  }
  return [];
}
