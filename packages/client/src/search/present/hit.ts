/** Fetches what a hit shows. */
import type { Block, PageDetails, Slice } from '../../format/text.js';
import { type Token, tokenize } from '../../text/scan.js';
import type { Member } from '../load/corpus.js';
import { keep } from '../load/lru.js';
import { pause } from '../pause.js';
import type { Hit } from '../types.js';
import { cutExcerpt } from './excerpts/excerpt.js';
import { highlight, type Marker, strength } from './excerpts/matched-words.js';
import { bestSections, type MarkedBlock, type Span, spansOf } from './sections.js';

/** The blocks of the last few answers, cut into tokens: typing shows the same ones again and again. */
const parsed = new Map<Block, { tokens: Token[]; spans: Span[] }>();
const PARSED_BLOCKS = 256;

function markBlock(block: Block, marker: Marker): MarkedBlock {
  const known = keep(
    parsed,
    block,
    parsed.get(block) ?? { tokens: tokenize(block[0]), spans: spansOf(block) },
    PARSED_BLOCKS,
  );
  return { text: block[0], spans: known.spans, marks: marker(known.tokens, 'body') };
}

export interface HitRequest {
  member: Member;
  /** The page's number in its index. */
  page: number;
  /** The best first. */
  blocks: number[];
  /** Fetch further files for the other blocks, to find more sections. */
  isThorough: boolean;
  marker: Marker;
  excerptLength: number;
}

export async function loadHit(request: HitRequest): Promise<Omit<Hit, 'score' | 'partial'>> {
  const { member, page, blocks, marker, excerptLength } = request;
  const { index, bundle } = member;
  const fileOf = (block: number) => index.table.textFile(page, block);
  const wanted = blocks.filter((block) => request.isThorough || fileOf(block) === fileOf(blocks[0]));
  const slices = await Promise.all(
    wanted.map(async (block) => (await index.text(fileOf(block))).find(([each]) => each === page) as Slice),
  );
  await pause();
  const marked = slices.map(([, , , , first, held], i) => markBlock(held[wanted[i] - first], marker));
  const [, path, title, json] = slices[0];
  const { date, image, ...details }: PageDetails = json ? JSON.parse(json) : {};
  const url = bundle.link(path);

  // The content speaks first; a description or stored field does when it shows more of the query.
  const [{ text, marks, spans }] = marked;
  const others = Object.entries({ ...details.meta, description: details.description }).flatMap(
    ([field, value]) =>
      typeof value === 'string' && index.info.fields.some(([name]) => name === field)
        ? [{ text: value, marks: marker(tokenize(value), field) }]
        : [],
  );
  const fallback = details.description && !marks.length ? others.at(-1) : undefined;
  const shown = others.reduce(
    (best, other) => (strength(other.marks) > strength(best.marks) || !best.text ? other : best),
    fallback ?? { text, marks },
  );
  const isInTitle = (at: number) => spans.some(({ start, titleEnd }) => at >= start && at < titleEnd);
  const sections = bestSections(marked, url, marker, excerptLength);
  return {
    url,
    href: sections[0]?.url ?? url,
    title,
    titleRanges: highlight(title, marker, 'title'),
    ...cutExcerpt(shown.text, shown.marks, excerptLength, ({ start }) =>
      shown.marks === marks && isInTitle(start) ? 1.5 : 1,
    ),
    sections,
    language: index.info.language,
    tags: [],
    breadcrumb: [],
    meta: {},
    ...details,
    ...(date !== undefined && { date: new Date(date).toISOString() }),
    ...(image && { image: bundle.link(image) }),
  };
}
