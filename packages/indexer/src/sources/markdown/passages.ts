import Slugger from 'github-slugger';
import { Parser } from 'htmlparser2';
import { BuildError } from '../../common/errors.js';
import { cleanText } from '../files/text.js';
import { MAX_DEPTH } from '../limits.js';
import type { Passage } from '../page.js';
import { ANCHOR_ATTRIBUTE } from './dialects.js';
import { SLUG_ATTRIBUTE } from './render.js';
import { ARGUMENTS_ATTRIBUTE } from './shortcodes.js';

const INLINE =
  /^(?:a|abbr|b|bdi|bdo|cite|code|data|del|dfn|em|font|i|ins|kbd|mark|q|ruby|s|samp|small|span|strong|sub|sup|time|tt|u|var|wbr)$/;
const BLOCK =
  /^(?:address|article|aside|blockquote|caption|d[dlt]|details|div|fig(?:caption|ure)|footer|h[1-6r]|header|li|main|nav|[ou]l|p|pre|section|summary|table|t[dhr])$/;
const UNREAD = /^(?:script|style|template|noscript|svg|nav|iframe|rt|rp)$/;

interface Heading {
  passage: Passage;
  depth: number;
  level: number;
  isSlugged: boolean;
}

/** Gathers the passages of the HTML that `render` writes, piece by piece. */
export class PassageReader {
  readonly passages: Passage[] = [];
  /** The first heading, if it is of the first level. */
  title: Passage | undefined;
  private readonly slugger = new Slugger();
  private readonly parser: Parser;
  private text = '';
  private depth = 0;
  /** The depth of the outermost open element whose text is left out. */
  private unreadDepth = 0;
  private heading: Heading | undefined;
  private hasHeading = false;

  constructor(private readonly file: string) {
    this.parser = new Parser(
      {
        onopentag: (name, attributes) => this.open(name, attributes),
        onclosetag: (name) => this.close(name),
        ontext: (text) => {
          if (!this.unreadDepth) this.text += text;
        },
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
    if (this.unreadDepth) return;
    this.separate(name);
    const isIgnored = 'data-search-ignore' in attributes || 'data-pagefind-ignore' in attributes;
    if (UNREAD.test(name) || isIgnored || (this.heading && ARGUMENTS_ATTRIBUTE in attributes)) {
      this.unreadDepth = this.depth;
    } else if (this.heading) {
      const { passage, isSlugged } = this.heading;
      const inner = isSlugged || name !== 'a' ? undefined : (attributes.id ?? attributes.name);
      const anchor = passage.anchor ?? attributes[ANCHOR_ATTRIBUTE] ?? inner;
      if (anchor) passage.anchor = anchor;
    } else if (/^h[1-6]$/.test(name) || name === 'dt') {
      const passage: Passage = { text: '', role: name === 'dt' ? 'term' : 'heading' };
      if (attributes.id) passage.anchor = attributes.id;
      this.heading = { passage, depth: this.depth, level: +name[1], isSlugged: SLUG_ATTRIBUTE in attributes };
    }
  }

  private close(name: string): void {
    if (this.unreadDepth === this.depth) this.unreadDepth = 0;
    if (this.heading?.depth === this.depth) this.endHeading(this.heading);
    else if (!this.unreadDepth) this.separate(name);
    this.depth--;
  }

  private separate(name: string): void {
    if (BLOCK.test(name) && !this.heading) this.flush();
    else if (!INLINE.test(name)) this.text += ' ';
  }

  private endHeading({ passage, level, isSlugged }: Heading): void {
    this.heading = undefined;
    passage.text = cleanText(this.text);
    this.text = '';
    if (!passage.text) return;
    const anchor = passage.anchor ?? (isSlugged ? this.slugger.slug(passage.text) : '');
    if (anchor) passage.anchor = cleanText(anchor);
    if (level === 1 && !this.hasHeading) this.title = passage;
    this.hasHeading = true;
    this.passages.push(passage);
  }

  private flush(): void {
    const text = this.text && cleanText(this.text);
    this.text = '';
    if (text) this.passages.push({ text });
  }
}
