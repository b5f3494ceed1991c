// Highlights the words named in the address. It paints over the text, so a framework's DOM stays its own.
import type { Hit } from '../search/types.js';
import { scrollToMatch, uncover } from './reveal.js';

/** The loader looks for this name too. */
const PARAMETER = 'sitesift-highlight';

const MAX_WORDS = 12;
const NAME = 'sitesift';
const MAX_RANGES = 1000;
/** A word of this length is also highlighted at the start of a longer one, such as its plural. */
const MIN_STEM_LENGTH = 4;
const SKIPPED = 'script,style,noscript,textarea,nav,[data-search-ignore],[data-pagefind-ignore]';
const HEADINGS = 'h1,h2,h3,h4,h5,h6,dt[id]';
const PARAGRAPHS = `${HEADINGS},p,li,pre,tr,dd,div`;
/** A letter or digit of a script that puts spaces between its words. */
const WORD_CHARACTER = /(?![\p{scx=Han}\p{scx=Hira}\p{scx=Kana}\p{sc=Hang}\p{sc=Thai}])[\p{L}\p{M}\p{N}]/u;

/** Adds the words that matched, as the page spells them, to a link of that page. */
export function linkWithHighlight(url: string, hit: Hit): string {
  const matches = (text: string, ranges: Hit['titleRanges']) =>
    ranges.map((range) => text.slice(...range).toLowerCase());
  const words = new Set([
    ...matches(hit.excerpt, hit.excerptRanges),
    ...[hit, ...hit.sections].flatMap(({ title, titleRanges }) => matches(title, titleRanges)),
  ]);
  // A hit with no score was found by scattered letters of its title, which are not words.
  if (!words.size || !hit.score) return url;
  const parameter = new URLSearchParams({ [PARAMETER]: [...words].slice(0, MAX_WORDS).join(' ') });
  return url.replace(/^[^#]*/, (page) => `${page}${page.includes('?') ? '&' : '?'}${parameter}`);
}

function isWordEdge(text: string, index: number): boolean {
  const [before, after] = [text[index - 1] ?? '', text[index] ?? ''];
  return !WORD_CHARACTER.test(before) || !WORD_CHARACTER.test(after) || /\P{Lu}\p{Lu}/u.test(before + after);
}

/** The content's text nodes, each with its offset in their joined text. */
function readContent() {
  const content = document.querySelector('main,[role=main]') ?? document.body;
  const walker = document.createTreeWalker(content, NodeFilter.SHOW_TEXT | NodeFilter.SHOW_ELEMENT, (node) =>
    node instanceof Element && node.matches(SKIPPED) ? NodeFilter.FILTER_REJECT : NodeFilter.FILTER_ACCEPT,
  );
  const nodes: { node: Text; start: number }[] = [];
  let text = '';
  while (walker.nextNode()) {
    const node = walker.currentNode;
    if (!(node instanceof Text)) continue;
    nodes.push({ node, start: text.length });
    text += node.data;
  }
  return { nodes, text };
}

/** A match may span nodes, as a name in coloured code does. A node's edge also counts as a word's. */
function findRanges(words: string[]): Range[] {
  const escaped = words
    .sort((a, b) => b.length - a.length)
    .map((word) => word.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  const { nodes, text } = readContent();
  const ranges: Range[] = [];
  let current = 0;
  const pointAt = (index: number, isEnd: boolean): [Text, number] => {
    while (nodes[current + 1]?.start <= index - Number(isEnd)) current++;
    return [nodes[current].node, index - nodes[current].start];
  };

  for (const { index, 0: match } of text.matchAll(new RegExp(escaped.join('|'), 'giu'))) {
    const [first, start] = pointAt(index, false);
    const [last, end] = pointAt(index + match.length, true);
    if (!isWordEdge(first.data, start)) continue;
    if (match.length < MIN_STEM_LENGTH && !isWordEdge(last.data, end)) continue;
    const range = new Range();
    range.setStart(first, start);
    range.setEnd(last, end);
    if (ranges.push(range) === MAX_RANGES) break;
  }
  return ranges;
}

/** The element that the address's fragment names. */
function linkedElement(): Element | null {
  try {
    return document.getElementById(decodeURIComponent(location.hash.slice(1)));
  } catch {
    return null;
  }
}

/**
 * The matches that the visitor may have come for, the likeliest first: those of the linked section, or of
 * the first section with any, by how many different words their paragraph has.
 */
function likeliest(ranges: Range[]): Range[] {
  const linked = linkedElement();
  const later = ranges.filter((range) => !linked || range.comparePoint(linked, 0) <= 0);
  const nextHeading = [...document.querySelectorAll(HEADINGS)].find(
    (heading) => later[0]?.comparePoint(heading, 0) > 0,
  );
  const inSection = later.filter((range) => !nextHeading || range.comparePoint(nextHeading, 0) > 0);
  const paragraphOf = (range: Range) => range.startContainer.parentElement?.closest(PARAGRAPHS);
  const wordsIn = new Map<unknown, Set<string>>();
  for (const range of inSection) {
    const words = wordsIn.get(paragraphOf(range)) ?? new Set();
    wordsIn.set(paragraphOf(range), words.add(String(range).toLowerCase()));
  }
  const wordsBeside = (range: Range) => wordsIn.get(paragraphOf(range))?.size ?? 0;
  return inSection.sort((a, b) => wordsBeside(b) - wordsBeside(a));
}

async function showBest(ranges: Range[], mayScroll: boolean): Promise<void> {
  for (const range of likeliest(ranges)) {
    if (!(await uncover(range.startContainer.parentElement as Element))) continue;
    if (mayScroll) scrollToMatch(range);
    return;
  }
}

/** Paints the matches whenever the page or its address changes, and shows the best of them once. */
function watchPage(): void {
  const [arrival] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  // The browser puts the page back where it was after a reload or Back, and that is left alone.
  const visited = new Set(arrival?.type === 'navigate' ? [] : [location.href]);
  let shown: { address: string; node: Node; mayScroll: boolean } | undefined;

  function paint(): void {
    const words = new URLSearchParams(location.search).get(PARAMETER)?.match(/\S{1,100}/gu);
    const ranges = words ? findRanges(words.slice(0, MAX_WORDS)) : [];
    // A browser without this API still gets taken to the match.
    if (words) CSS.highlights?.set(NAME, new Highlight(...ranges));
    else CSS.highlights?.delete(NAME);

    const address = location.href;
    const last = shown?.address === address ? shown : undefined;
    // A router may change the address first, so matches in content that has since gone do not count.
    if (!ranges.length || last?.node.isConnected) return;
    shown = { address, node: ranges[0].startContainer, mayScroll: last?.mayScroll ?? !visited.has(address) };
    visited.add(address);
    showBest(ranges, shown.mayScroll);
  }

  let isWaiting = false;
  function repaint(): void {
    if (isWaiting) return;
    isWaiting = true;
    setTimeout(() => {
      isWaiting = false;
      paint();
    }, 100);
  }

  paint();
  new MutationObserver(repaint).observe(document, { childList: true, subtree: true });
  addEventListener('popstate', repaint);
}

const sheet = new CSSStyleSheet();
// In a layer, so that any rule of the site's wins.
sheet.replaceSync(`@layer{::highlight(${NAME}){background:Mark;color:MarkText}}`);
document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
watchPage();
