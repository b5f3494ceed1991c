/** Says what scores are made of. */
import { PageKind } from '../../format/page-ranks.js';
import { type Corpus, memberOf } from '../load/corpus.js';
import type { Ordering } from '../order/order-pages.js';
import { type Clause, type Node, wordsOf } from '../plan/clauses.js';
import type { Settings } from '../settings.js';
import type { Explanation } from '../types.js';
import type { Bonuses } from './bonuses/index.js';
import { slotsIn } from './bonuses/slots.js';
import { factorsOf } from './factors.js';
import { BEHIND_AS_COPY } from './match.js';
import type { Evidence } from './occurrences.js';
import type { Scoring } from './score-pages.js';

interface Stages {
  corpus: Corpus;
  clauses: Clause[];
  scoring: Scoring;
  ordering: Ordering;
  settings: Settings;
}

const BONUS_REASONS: Record<keyof Bonuses, string> = {
  title: 'the query covers the title',
  heading: 'a heading or term says the query',
  links: 'link text or an abbreviation says the query',
  path: 'the URL or breadcrumb says the query',
  section: 'its best section',
  proximity: 'words near each other',
};

const KIND_REASONS = {
  [PageKind.Plain]: '',
  [PageKind.Stub]: 'a stub',
  [PageKind.ReleaseNotes]: 'release notes',
  [PageKind.Print]: 'a print page',
};

/** Such as ` (routing in title, routes in body)`. */
function describe(node: Node, evidence: Evidence): string {
  const places = wordsOf(node)
    .flatMap((word) => evidence.get(word) ?? [])
    .sort((a, b) => b.field.boost * b.match.worth - a.field.boost * a.match.worth)
    .map(({ match, field }) => `${match.entry?.form ?? `${match.prefix}…`} in ${field.name}`);
  return ` (${[...new Set(places)].slice(0, 4).join(', ')})`;
}

function listFactors({ corpus, scoring, ordering, settings }: Stages, page: number, evidence: Evidence) {
  const member = memberOf(corpus, page);
  const own = page - member.offset;
  const { boost, popularity, kind } = factorsOf(member, settings.signals, scoring.places);
  const slots = scoring.bonuses.has(page) ? slotsIn(scoring.places, evidence) : undefined;
  const tier = scoring.tiers[page];
  const factors = [
    { reason: 'page boost', value: boost(own) },
    { reason: 'bundle weight', value: member.bundle.source.weight },
    { reason: 'pages link to it', value: popularity(own) },
    {
      reason: KIND_REASONS[member.index.table.kinds[own] as PageKind],
      value: kind(own, slots),
    },
    { reason: 'lacks some words', value: scoring.lacking(page) },
    { reason: 'the preferred version', value: ordering.raised.get(page) ?? 1 },
  ].filter(({ value }) => value !== 1);
  // A tier decides the order, even where it leaves the score as it is.
  const reason = tier & BEHIND_AS_COPY ? 'a copy of an earlier hit' : 'follows the pages with all the words';
  return tier ? [...factors, { reason, value: ordering.scales[tier] }] : factors;
}

export async function explain(stages: Stages, pages: number[]): Promise<Explanation[]> {
  const { clauses, scoring, ordering } = stages;
  const evidence = scoring.evidenceOf(pages);
  const byClause: number[][] = [];
  for (const { node } of clauses) {
    const all = await scoring.score(node);
    byClause.push(pages.map((page) => all[page]));
  }
  return pages.map((page, i) => {
    if (ordering.pinned.includes(page)) {
      return { parts: [{ reason: 'pinned to this query', value: scoring.scores[page] }], factors: [] };
    }
    const parts = [
      ...clauses.map(({ label, node }, at) => ({
        reason: `${label}${describe(node, evidence[i])}`,
        value: byClause[at][i],
      })),
      ...Object.entries(scoring.bonuses.get(page) ?? {}).map(([name, value]) => ({
        reason: BONUS_REASONS[name as keyof Bonuses],
        value,
      })),
    ];
    return {
      parts: parts.filter(({ value }) => value > 1e-9),
      factors: listFactors(stages, page, evidence[i]),
    };
  });
}
