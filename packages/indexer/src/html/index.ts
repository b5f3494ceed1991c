import { parse } from 'css-what';
import { Parser } from 'htmlparser2';
import { BuildError } from '../errors.js';
import type { Options } from '../options.js';
import type { Page, Passage, Skipped, SkipReason } from '../page.js';

type Selectors = Pick<Options, 'rootSelector' | 'excludeSelectors'>;

/** A page as read alone. It survives JSON, MessagePack and structured cloning. */
export interface Draft {
  page: Page;
}
export interface Clues {
  url: string;
  language?: string;
}
export interface SiteProfile {
  pages: number;
}

const INLINE = /^(a|abbr|b|code|em|i|kbd|mark|s|samp|small|span|strong|sub|sup|u|var|wbr)$/;
const DROPPED = /^(script|style|nav|footer|button|template|noscript|svg)$/;

export function readHtml(
  html: string,
  { url }: { url: string; file: string; options: Selectors },
): { draft: Draft; clues: Clues } | Skipped {
  let skipped: SkipReason | undefined = /\/404(\.html|\/)$/.test(url) ? 'not-found' : undefined;
  const page: Page = { url, title: '', content: [] };
  const main: Passage[] = [];
  const stack: { dropped: boolean; inMain: boolean; kind: Partial<Passage> }[] = [];
  let top: (typeof stack)[number] = { dropped: false, inMain: false, kind: {} };
  let pending = '';
  const flush = (name: string) => {
    const text = pending.replace(/[\s\p{Cc}]+/gu, ' ').trim();
    pending = '';
    if (name === 'title') page.title ||= text;
    else if (text) (top.inMain ? main : page.content).push({ text: text.normalize(), ...top.kind });
  };
  new Parser({
    onopentag(name, attributes) {
      if (!INLINE.test(name)) flush('');
      if (name === 'html') page.language = attributes.lang;
      if (attributes['http-equiv'] === 'refresh') skipped = 'redirect';
      if (attributes.name === 'robots' && attributes.content?.includes('noindex')) skipped = 'noindex';
      const role = name === 'dt' ? 'term' : /^h[1-6]$/.test(name) ? 'heading' : undefined;
      stack.push(top);
      top = {
        dropped: top.dropped || DROPPED.test(name) || attributes.class === 'headerlink',
        inMain: top.inMain || name === 'main' || attributes.role === 'main',
        kind: role ? { role, ...(attributes.id && { anchor: attributes.id }) } : top.kind,
      };
    },
    ontext(text) {
      if (!top.dropped) pending += text;
    },
    onclosetag(name) {
      if (!INLINE.test(name)) flush(name);
      top = stack.pop() ?? top;
    },
  }).end(html);
  flush('');
  if (main.length) page.content = main;
  if (page.content[0]?.role === 'heading') page.title = page.content.shift()?.text ?? '';
  return skipped ? { skipped } : { draft: { page }, clues: { url, language: page.language } };
}

export function surveySite(clues: Clues[]): { profile: SiteProfile; skipped: Map<number, SkipReason> } {
  return { profile: { pages: clues.length }, skipped: new Map() };
}

export function finishHtml(draft: Draft, _profile: SiteProfile): Page {
  return draft.page;
}

export function checkSelectors({ rootSelector, excludeSelectors = [] }: Selectors): void {
  for (const selector of [rootSelector ?? '*', ...excludeSelectors]) {
    try {
      parse(selector);
    } catch {
      throw new BuildError({ file: 'options', cause: `"${selector}" is not a valid selector` });
    }
  }
}
