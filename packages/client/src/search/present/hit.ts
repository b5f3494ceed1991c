/** Fetches what a hit shows. */
import type { Block, PageDetails, Slice } from '../../format/text.js';
import type { Member } from '../load/corpus.js';
import { pause } from '../pause.js';
import type { Hit, Section } from '../types.js';
import type { Answer } from './best-blocks.js';
import { cutExcerpt, type Stretch } from './excerpts/excerpt.js';
import { type Marker, rangesOf, strength } from './excerpts/matched-words.js';
import { type Joined, joinPassages } from './excerpts/passages.js';
import { bestSpans, type Span, spansOf } from './sections.js';

const MOST_SECTIONS = 3;

export interface HitRequest extends Answer {
  member: Member;
  /** The page's number in its index. */
  page: number;
  /** Fetch further files for the other blocks, to find more sections. */
  isThorough: boolean;
  marker: Marker;
  excerptLength: number;
}

async function loadBlocks({
  member: { index },
  page,
  blocks,
  isThorough,
}: HitRequest): Promise<[Slice, Block[]]> {
  const files = blocks.map((block) => index.table.textFile(page, block));
  const wanted = blocks.flatMap((block, i) =>
    isThorough || files[i] === files[0] ? { block, file: files[i] } : [],
  );
  const slices = await Promise.all(
    wanted.map(async ({ file }) => (await index.text(file)).find(([each]) => each === page) as Slice),
  );
  return [slices[0], slices.map(([, , , , first, held], i) => held[wanted[i].block - first])];
}

/** A description or stored field speaks in place of the content when it shows more of the query. */
function bestStored(
  content: Joined,
  details: PageDetails,
  { member, marker }: HitRequest,
): Joined | undefined {
  const stored = Object.entries({ ...details.meta, description: details.description }).flatMap(
    ([field, text]) =>
      typeof text === 'string' && member.index.info.fields.some(([name]) => name === field)
        ? [joinPassages({ text, marks: marker(text, field) }, '')]
        : [],
  );
  const first = details.description && !content.marks.length ? (stored.at(-1) as Joined) : content;
  const shown = stored.reduce(
    (best, other) => (strength(other.marks) > strength(best.marks) || !best.text ? other : best),
    first,
  );
  return shown === content ? undefined : shown;
}

function stretchOf(answer?: Span): Stretch {
  if (!answer) return 'opening';
  return answer.bodyStart > answer.start ? 'section' : 'other';
}

const linkTo = (url: string, { anchor }: Span) =>
  `${url.split('#')[0]}#${encodeURI(anchor).replaceAll('#', '%23')}`;

function sectionOf(
  span: Span,
  url: string,
  pageTitle: string,
  { marker, excerptLength }: HitRequest,
): Section {
  const { block, title, parent, bodyStart, end } = span;
  return {
    url: linkTo(url, span),
    title,
    titleRanges: rangesOf(marker(title, 'body')),
    ...(parent && parent !== pageTitle && { parent }),
    ...cutExcerpt(joinPassages(block, pageTitle, bodyStart, end), excerptLength),
  };
}

export async function loadHit(request: HitRequest): Promise<Omit<Hit, 'score' | 'partial'>> {
  const { member, marker, excerptLength, isWholePage } = request;
  const [[, path, title, json], blocks] = await loadBlocks(request);
  await pause();
  const { date, image, ...details }: PageDetails = json ? JSON.parse(json) : {};
  const url = member.bundle.link(path);
  const allSpans = blocks.flatMap((block) => spansOf(block, marker));
  const spans = bestSpans(allSpans, marker);

  const answer = isWholePage ? undefined : spans.at(0);
  const opening = allSpans[0]?.block ?? { text: '', marks: [] };
  const content = answer
    ? joinPassages(answer.block, title, answer.start, answer.end)
    : joinPassages(opening, title);
  const stored = bestStored(content, details, request);
  return {
    url,
    href: answer?.anchor && !stored ? linkTo(url, answer) : url,
    title,
    titleRanges: rangesOf(marker(title, 'title')),
    ...cutExcerpt(stored ?? content, excerptLength, stored ? 'other' : stretchOf(answer)),
    sections: spans
      .filter(({ anchor }) => anchor)
      .slice(0, MOST_SECTIONS)
      .map((span) => sectionOf(span, url, title, request)),
    language: member.index.info.language,
    tags: [],
    breadcrumb: [],
    meta: {},
    ...details,
    ...(date !== undefined && { date: new Date(date).toISOString() }),
    ...(image && { image: member.bundle.link(image) }),
  };
}
