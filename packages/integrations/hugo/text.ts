import { decodeHTMLStrict } from 'entities';
import { Parser } from 'htmlparser2';
import { cleanLines, cleanText } from '../../indexer/src/sources/files/text.js';
import type { Passage } from '../../indexer/src/sources/page.js';
import { align, lettersOf, wordsOf } from './align.js';
import type { BuiltPage } from './built.js';
import type { Entry } from './shapes.js';

const ENTITY = /&(?:#\d+|#x[\da-f]+|[a-z][a-z\d]*);/gi;
const BLOCKS = 'p|div|h[1-6]|ul|ol|li|dl|dt|dd|table|tr|th|td|pre|blockquote|figure|figcaption|section|br|hr';
const BLOCK = new RegExp(`^(${BLOCKS})$`);
const MARKUP = new RegExp(`^\\s*<(${BLOCKS})[\\s>].*</(${BLOCKS})>\\s*$`, 'is');

/** Whether a file's texts hold entities, as `.Plain` does, or have been through `htmlUnescape` already. */
export function holdsEntities(entries: Entry[]): boolean {
  let lead = 0;
  for (const { text } of entries.flatMap(({ body }) => body ?? [])) {
    if (MARKUP.test(text)) continue;
    const rest = text.replace(ENTITY, '');
    lead += /[&<]/.test(rest) ? -1 : rest.length < text.length ? 1 : 0;
  }
  return lead >= 0;
}

/** For JSON that holds `.Content` or `.Summary`. */
function readMarkup(html: string): Passage[] {
  const passages: Passage[] = [{ text: '' }];
  let isCode = false;
  new Parser({
    onopentag(name, { id }) {
      isCode = name === 'script' || name === 'style';
      if (/^h[1-6]$/.test(name)) passages.push({ text: '', role: 'heading', ...(id && { anchor: id }) });
      else if (BLOCK.test(name)) passages.push({ text: '' });
    },
    ontext(text) {
      if (!isCode) passages[passages.length - 1].text += text;
    },
    onclosetag(name) {
      isCode = false;
      if (BLOCK.test(name)) passages.push({ text: '' });
    },
  }).end(html);
  return passages;
}

/** Cuts the JSON's texts into passages, and decodes each once. */
export function toPassages(texts: Passage[], decode: boolean): Passage[] {
  return texts
    .flatMap((passage) => {
      if (passage.role) return passage;
      if (MARKUP.test(passage.text)) return readMarkup(passage.text);
      const text = cleanLines(decode ? decodeHTMLStrict(passage.text) : passage.text);
      // `.Plain` has a line for each paragraph; Markdown wraps its lines and leaves a blank one between.
      return text.split(/\n\s*\n/.test(text) ? /\n\s*\n/ : '\n').map((line) => ({ text: line }));
    })
    .map((passage) => ({ ...passage, text: cleanText(passage.text) }))
    .filter(({ text }) => text);
}

export const joined = (passages: Passage[]) => passages.map(({ text }) => text).join(' ');

/** Drops what the built page shows but keeps out of search, which `.Plain` knows nothing of. */
function withoutExcluded(passages: Passage[], searched: Passage[], allText: string[]): Passage[] {
  const allowed = new Set(wordsOf(joined(searched)));
  const excluded = new Set(allText.flatMap(wordsOf).filter((word) => !allowed.has(word)));
  const letters = lettersOf(allText.join(''));
  return passages.filter(
    ({ text }) => !wordsOf(text).some((word) => excluded.has(word)) && !letters.includes(lettersOf(text)),
  );
}

/** The right reading leaves as many entities as the built page shows to its readers. */
function needsDecoding(listed: string, shown: string): boolean | undefined {
  const count = (text: string) => text.match(ENTITY)?.length ?? 0;
  const miss = (text: string) => Math.abs(count(text) - count(shown));
  const lead = miss(listed) - miss(decodeHTMLStrict(listed));
  return lead === 0 || shown === '' ? undefined : lead > 0;
}

/** A page's text, from the JSON and the built page together. */
export function mergeText(texts: Passage[], decode: boolean, { page, allText }: BuiltPage): Passage[] {
  const passages = toPassages(texts, needsDecoding(joined(texts), joined(page.content)) ?? decode);
  const { content, unmatched } = align(passages, page.content);
  return allText ? [...page.content, ...withoutExcluded(unmatched, page.content, allText)] : content;
}
