/** Turns a listing's text, which may be plain, hold entities or be HTML, into passages. */
import { decodeHTMLStrict } from 'entities';
import { Parser } from 'htmlparser2';
import type { Passage } from '../../../indexer/src/face/data.js';
import { cleanLines, cleanText } from '../../../indexer/src/face/files.js';
import type { Entry } from './entry.js';

const ENTITY = /&(?:#\d+|#x[\da-f]+|[a-z][a-z\d]*);/gi;
const BLOCKS = 'p|div|h[1-6]|ul|ol|li|dl|dt|dd|table|tr|th|td|pre|blockquote|figure|figcaption|section|br|hr';
const BLOCK = new RegExp(`^(${BLOCKS})$`);
const MARKUP = new RegExp(`^\\s*<(${BLOCKS})[\\s>].*</(${BLOCKS})>\\s*$`, 'is');

/**
 * Whether a file's texts hold entities, as `.Plain` does, or have been through `htmlUnescape` already.
 * Each text votes: a bare `&` or `<` says that it was unescaped, and entities alone say that it was not.
 */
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
