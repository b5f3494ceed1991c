import Slugger from 'github-slugger';
import { Parser } from 'htmlparser2';
import { BuildError } from '../../common/errors.js';
import { cleanText } from '../files/text.js';
import { hasOptOut } from '../html/parse/attributes.js';
import { MAX_DEPTH } from '../limits.js';
import type { Link, Passage } from '../page.js';
import { ANCHOR_ATTRIBUTE, IGNORED, OPT_OUT_ATTRIBUTE, SECTION_OPT_OUT } from './dialects.js';
import { DIAGRAM } from './not-prose.js';
import { SLUG_ATTRIBUTE } from './render.js';
import { ARGUMENTS_ATTRIBUTE } from './shortcodes.js';

const INLINE =
  /^(?:a|abbr|b|bdi|bdo|cite|code|data|del|dfn|em|font|i|ins|kbd|mark|q|ruby|s|samp|small|span|strong|sub|sup|time|tt|u|var|wbr)$/;
const BLOCK =
  /^(?:address|article|aside|blockquote|caption|d[dlt]|details|div|fig(?:caption|ure)|footer|h[1-6r]|header|li|main|nav|[ou]l|p|pre|section|summary|table|t[dhr])$/;
const UNREAD = /^(?:script|style|template|noscript|svg|nav|iframe|rt|rp)$/;

/** Chinese and Japanese are written without spaces, so a line that is wrapped in the source may end inside a word. */
const UNSPACED = /[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\uff01-\uff60]/u.source;
const WRAP = new RegExp(`(?<=${UNSPACED}) *\\n[ \\t]*(?=${UNSPACED})`, 'gu');
/** Stands for a tag that parts words. Unlike a space, it does not vanish with a wrap beside it. */
const GAP = '\u2003';

interface Heading {
  passage: Passage;
  depth: number;
  isSlugged: boolean;
}

/** Gathers the passages and links of the HTML that `render` writes, block by block. */
export class PassageReader {
  readonly passages: Passage[] = [];
  /** The first heading, if it is of the first level. */
  title: Passage | undefined;
  /** With their addresses as written. */
  readonly links: Link[] = [];
  private readonly slugger = new Slugger();
  private readonly parser: Parser;
  private text = '';
  private depth = 0;
  /** The depth of the outermost open element whose text is left out. */
  private unreadDepth = 0;
  private heading: Heading | undefined;
  private hasHeading = false;
  private link: (Link & { depth: number }) | undefined;
  private openCodeBlocks = 0;
  /** The attribute by which the passage being read opts out. */
  private optOut: string | undefined;
  /** The level of the heading whose section is left out, or 0. */
  private excludedLevel = 0;
  /** How many links came before the passage being read, and before the last one. */
  private linksBefore = 0;
  private linksBeforeLast = 0;

  constructor(private readonly file: string) {
    this.parser = new Parser(
      {
        onopentag: (name, attributes) => this.open(name, attributes),
        onclosetag: (name) => this.close(name),
        ontext: (text) => this.add(this.openCodeBlocks ? text.replaceAll('\n', GAP) : text),
      },
      { recognizeSelfClosing: true },
    );
  }

  write(html: string): void {
    this.parser.write(html);
  }

  end(): void {
    this.parser.end();
    this.flush();
  }

  private open(name: string, attributes: Record<string, string>): void {
    if (++this.depth > MAX_DEPTH) {
      throw new BuildError({ file: this.file, cause: `is nested more than ${MAX_DEPTH} deep, the limit` });
    }
    if (name === 'pre') this.openCodeBlocks++;
    if (this.unreadDepth) return;
    this.separate(name);
    const isHeading = /^h[1-6]$/.test(name);
    this.optOut ??= isHeading ? optOutIn(attributes) : attributes[OPT_OUT_ATTRIBUTE];
    if ((isUnread(name, attributes) && !isHeading) || (this.heading && ARGUMENTS_ATTRIBUTE in attributes)) {
      this.unreadDepth = this.depth;
      return;
    }
    // A component with an `href`, such as a card, is a link too.
    if (attributes.href) this.link ??= { url: attributes.href, text: '', depth: this.depth };
    if (this.heading) {
      const { passage, isSlugged } = this.heading;
      const inner = isSlugged || name !== 'a' ? undefined : (attributes.id ?? attributes.name);
      const anchor = passage.anchor ?? attributes[ANCHOR_ATTRIBUTE] ?? inner;
      if (anchor) passage.anchor = anchor;
    } else if (isHeading || name === 'dt') {
      const passage: Passage = { text: '', role: name === 'dt' ? 'term' : 'heading' };
      if (name !== 'dt') passage.level = +name[1];
      if (attributes.id) passage.anchor = attributes.id;
      this.heading = { passage, depth: this.depth, isSlugged: SLUG_ATTRIBUTE in attributes };
    }
  }

  private close(name: string): void {
    if (name === 'pre') this.openCodeBlocks--;
    if (this.unreadDepth === this.depth) this.unreadDepth = 0;
    if (this.link?.depth === this.depth) this.endLink(this.link);
    if (this.heading?.depth === this.depth) this.endHeading(this.heading);
    else if (!this.unreadDepth) this.separate(name);
    this.depth--;
  }

  private add(text: string): void {
    if (this.unreadDepth) return;
    this.text += text;
    if (this.link) this.link.text += text;
  }

  private separate(name: string): void {
    if (INLINE.test(name)) return;
    this.add(GAP);
    if (BLOCK.test(name) && !this.heading) this.flush();
  }

  private endLink({ url, text }: Link): void {
    this.link = undefined;
    const words = plainText(text);
    if (words) this.links.push({ url, text: words });
  }

  private endHeading({ passage, isSlugged }: Heading): void {
    this.heading = undefined;
    passage.text = plainText(this.text);
    this.text = '';
    const anchor = passage.anchor ?? (isSlugged && passage.text ? this.slugger.slug(passage.text) : '');
    if (anchor) passage.anchor = cleanText(anchor);
    const { level } = passage;
    if (level && (!this.excludedLevel || level <= this.excludedLevel))
      this.excludedLevel = this.optOut === SECTION_OPT_OUT ? level : 0;
    if (!this.keep(passage)) return;
    if (level === 1 && !this.hasHeading) this.title = passage;
    this.hasHeading = true;
  }

  private flush(): void {
    const text = plainText(this.text);
    this.text = '';
    // An attribute list that stands alone is about the block before it, such as a listing.
    if (!text && this.optOut && !this.excludedLevel) {
      this.passages.pop();
      this.linksBefore = this.linksBeforeLast;
    }
    this.keep({ text });
  }

  /** Ends a passage, and gives whether it is kept. */
  private keep(passage: Passage): boolean {
    const isLeftOut = !!this.optOut || this.excludedLevel > 0;
    const isKept = !isLeftOut && passage.text !== '';
    if (isLeftOut) this.links.length = this.linksBefore;
    if (isKept) {
      this.passages.push(passage);
      this.linksBeforeLast = this.linksBefore;
    }
    this.linksBefore = this.links.length;
    this.optOut = undefined;
    return isKept;
  }
}

function plainText(text: string): string {
  const trimmed = text.trim();
  return trimmed && cleanText(trimmed.includes('\n') ? trimmed.replace(WRAP, '') : trimmed);
}

/** The attribute by which an element opts out, or "other" for another tool's. */
function optOutIn(attributes: Record<string, string>): string | undefined {
  return (
    IGNORED.find((name) => name in attributes) ??
    (hasOptOut((name) => attributes[name]) ? 'other' : undefined)
  );
}

function isUnread(name: string, attributes: Record<string, string>): boolean {
  const classes = (attributes.class ?? attributes.classname)?.split(/\s+/) ?? [];
  return UNREAD.test(name) || !!optOutIn(attributes) || classes.some((each) => DIAGRAM.test(each));
}
