import { BODY, HEADINGS, isContent, TERMS, TITLE } from '../../../client/src/format/manifest.js';
import type { PageFacts } from '../../../client/src/format/pages.js';
import type { Block } from '../../../client/src/format/text.js';
import { hasLetter, scan } from '../../../client/src/text/scan.js';
import type { Page, Passage } from '../sources/page.js';
import { BlockCutter } from './blocks.js';
import { FieldList } from './fields.js';
import { type Inverted, Inverter } from './inverter.js';
import { threadLexicon } from './lexicon.js';

/** "5.1. ", "Chapter 5: ", "Appendix A. ": people search for a title without it. */
const NUMBERING = /^(?:(?:\p{L}+ )?(?:\d+|[IVXLC]+|[A-Z])(?:\.\d+)*[.:)]|\d+(?:\.\d+)+) (?=.*[\p{L}\p{N}])/u;
/** No query finds it and no excerpt holds it, so a visitor need not fetch more than its start. */
const ENDLESS_WORD = /\b(\w{256})\w+/g;
/** A passage of weight 0 can still be found. */
const LEAST_WEIGHT = 0.01;

/** A term and its sentence are at most this many passages apart, and a term is at most this long. */
const ECHO_REACH = 8;
const LONGEST_ECHO = 100;

/** Whether a passage is a term that the text after it has too, as a `<dfn>` is. An excerpt would show it twice. */
function isEcho(content: Passage[], at: number): boolean {
  const { role, anchor, text } = content[at];
  if (role !== 'term' || anchor || text.length > LONGEST_ECHO) return false;
  const next = content.slice(at + 1, at + ECHO_REACH).find((each) => each.role !== 'term')?.text ?? '';
  const start = next.indexOf(text);
  if (start < 0) return false;
  const end = start + text.length;
  return !hasLetter(next.slice(Math.max(0, start - 1), start) + next.slice(end, end + 1));
}

export interface IndexedPage {
  facts: PageFacts;
  blocks: Block[];
  /** The start of a word that is too long to index. */
  longWord?: string;
}

/** Cuts pages into terms and blocks. */
export class PageIndexer {
  private readonly inverter = new Inverter();
  readonly fields = new FieldList();
  private readonly lexicon = threadLexicon();
  /** `offsetOf` is asked about ever later positions of the last text, so it goes on from here. */
  private cursor = 0;

  index(page: Page, number: number): IndexedPage {
    this.lexicon.longWord = undefined;
    const texts = new Map<string, string[]>([
      ['tags', page.tags ?? []],
      ['description', page.description ? [page.description] : []],
    ]);
    const content = [...page.content];
    for (const [name, text] of page.fields ?? []) {
      if (isContent(name) || name === 'title') content.push({ text });
      else texts.set(name, [...(texts.get(name) ?? []), text]);
    }

    const cutter = new BlockCutter();
    let length = 0;
    for (let at = 0; at < content.length; at++) {
      const passage = content[at];
      const count = this.scan(passage.text);
      this.place(this.fieldOf(passage), cutter.add(passage, count, this.offsetOf, isEcho(content, at)));
      length += count;
    }
    for (const [name, values] of texts) {
      let first = 0;
      for (const value of values) {
        const count = this.scan(value);
        this.place(this.fields.numberOf(name), first);
        first += count + 1;
      }
    }
    const titleLength = this.scan(page.title);
    this.place(TITLE, 0);
    this.inverter.endPage(number);

    const titleStart = scan(NUMBERING.exec(page.title.slice(0, 200))?.[0] ?? '', () => {});
    const facts = { length, titleLength, titleStart, boost: page.boost ?? 1 };
    const blocks = cutter.finish();
    const { longWord } = this.lexicon;
    if (longWord) for (const block of blocks) block[0] = block[0].replace(ENDLESS_WORD, '$1…');
    return { facts, blocks, longWord };
  }

  finish(): Inverted {
    return this.inverter.finish(this.lexicon.terms);
  }

  private fieldOf({ role, weight = 1 }: Passage): number {
    const field = role === 'heading' ? HEADINGS : role === 'term' ? TERMS : BODY;
    if (weight === 1) return field;
    return this.fields.numberOf(this.fields.fields[field][0], Math.max(LEAST_WEIGHT, +weight.toPrecision(3)));
  }

  private scan(text: string): number {
    this.cursor = 0;
    return this.lexicon.read(text);
  }

  private readonly offsetOf = (position: number): number => {
    const { forms } = this.lexicon;
    while (forms[this.cursor + 1] < position) this.cursor += 3;
    return forms[this.cursor + 2];
  };

  private place(field: number, first: number): void {
    this.inverter.add(this.lexicon.forms, this.lexicon.length, first, field);
  }
}
