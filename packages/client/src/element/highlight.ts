// Highlights the words named in the address. It paints over the text, so a framework's DOM stays its own.
import type { Hit } from '../search/types.js';

/** The loader looks for this name too. */
const PARAMETER = 'sitesift-highlight';

const MAX_WORDS = 12;
const NAME = 'sitesift';
const MAX_RANGES = 1000;
const SKIPPED = 'script,style,noscript,textarea,nav,[data-search-ignore],[data-pagefind-ignore]';
/** A letter or digit of a script that puts spaces between its words. */
const WORD_CHARACTER = /(?![\p{scx=Han}\p{scx=Hira}\p{scx=Kana}\p{sc=Hang}\p{sc=Thai}])[\p{L}\p{N}]/u;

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

function startsWord(text: string, index: number): boolean {
  const [before, first] = [text[index - 1] ?? '', text[index]];
  return !WORD_CHARACTER.test(before) || !WORD_CHARACTER.test(first) || /\P{Lu}\p{Lu}/u.test(before + first);
}

function findRanges(words: string[]): Range[] {
  const longestFirst = words.sort((a, b) => b.length - a.length);
  const pattern = new RegExp(
    longestFirst.map((word) => word.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')).join('|'),
    'giu',
  );
  const content = document.querySelector('main,[role=main]') ?? document.body;
  const walker = document.createTreeWalker(content, NodeFilter.SHOW_TEXT);
  const ranges: Range[] = [];
  while (ranges.length < MAX_RANGES && walker.nextNode()) {
    const node = walker.currentNode as Text;
    for (const { index, 0: match } of node.data.matchAll(pattern)) {
      if (ranges.length === MAX_RANGES || node.parentElement?.closest(SKIPPED)) break;
      if (!startsWord(node.data, index)) continue;
      const range = new Range();
      range.setStart(node, index);
      range.setEnd(node, index + match.length);
      ranges.push(range);
    }
  }
  return ranges;
}

function paint(): void {
  const words = new URLSearchParams(location.search).get(PARAMETER)?.match(/\S{1,100}/gu);
  if (words) CSS.highlights.set(NAME, new Highlight(...findRanges(words.slice(0, MAX_WORDS))));
  else CSS.highlights.delete(NAME);
}

if (CSS.highlights) {
  const sheet = new CSSStyleSheet();
  // In a layer, so that any rule of the site's wins.
  sheet.replaceSync(`@layer{::highlight(${NAME}){background:Mark;color:MarkText}}`);
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
  paint();

  // A router replaces the content, and the address with it.
  let isWaiting = false;
  const repaint = () => {
    if (isWaiting) return;
    isWaiting = true;
    setTimeout(() => {
      isWaiting = false;
      paint();
    }, 100);
  };
  new MutationObserver(repaint).observe(document, { childList: true, subtree: true });
  addEventListener('popstate', repaint);
}
