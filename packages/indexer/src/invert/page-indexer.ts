import {
  type Block,
  BODY,
  HEADINGS,
  isContent,
  LINK_TEXT,
  OTHER_FORMS,
  PAGE_PATH,
  type PageFacts,
  TERMS,
  TITLE,
} from '../../../client/src/face/format.js';
import { hasLetter, scan } from '../../../client/src/face/text.js';
import type { Page, Passage, Standing } from '../sources/page.js';
import { type OtherForms, otherFormFinder } from '../survey/abbreviations.js';
import { BlockCutter, STRIDE } from './blocks.js';
import { FieldList } from './fields.js';
import { type Inverted, Inverter } from './inverter.js';
import { threadLexicon } from './lexicon.js';
import { abbreviationNames, linkNames, type OtherName, pathTexts } from './other-names.js';
import { sectionNotes } from './section-notes.js';

/** "5.1. ", "Chapter 5: ", "Appendix A. ": people search for a title without it. */
const NUMBERING = /^(?:(?:\p{L}+ )?(?:\d+|[IVXLC]+|[A-Z])(?:\.\d+)*[.:)]|\d+(?:\.\d+)+) (?=.*[\p{L}\p{N}])/u;
/** No query finds it and no excerpt holds it, so a visitor need not fetch more than its start. */
const ENDLESS_WORD = /\b(\w{256})\w+/g;
/** A passage of weight 0 can still be found. */
const LEAST_WEIGHT = 0.01;

/** A term and its sentence are at most this many passages apart, and a term is at most this long. */
const ECHO_REACH = 8;
const LONGEST_ECHO = 100;

/** The positions that a title's or heading's numbering takes up. */
const numberingOf = (text: string) => scan(NUMBERING.exec(text.slice(0, 200))?.[0] ?? '', () => {});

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
  private readonly fields = new FieldList();
  private readonly lexicon = threadLexicon();
  /** `offsetOf` is asked about ever later positions of the last text, so it goes on from here. */
  private cursor = 0;

  private otherForms?: OtherForms;

  index(page: Page, number: number, standing: Standing): IndexedPage {
    this.lexicon.longWord = undefined;
    const texts = new Map<string, string[]>([
      ['tags', page.tags ?? []],
      ['description', page.description ? [page.description] : []],
      [PAGE_PATH, pathTexts(page)],
    ]);
    const content = [...page.content];
    for (const [name, text] of page.fields ?? []) {
      if (isContent(name) || name === 'title') content.push({ text });
      else texts.set(name, [...(texts.get(name) ?? []), text]);
    }

    this.otherForms ??= otherFormFinder(standing.abbreviations);
    const [linked, abbreviated] = [linkNames(page, standing), abbreviationNames(page, this.otherForms)];
    const notes = sectionNotes(content, [...linked, ...abbreviated]);
    const cutter = new BlockCutter((anchor) => notes.get(anchor) ?? '');
    const sectionBlocks = new Map<string, number>();
    let length = 0;
    for (let at = 0; at < content.length; at++) {
      const passage = content[at];
      const count = this.scan(passage.text);
      const first = cutter.add(passage, count, this.offsetOf, isEcho(content, at));
      this.place(this.fieldOf(passage), first, passage.role ? count - numberingOf(passage.text) : count);
      if (passage.anchor && !sectionBlocks.has(passage.anchor))
        sectionBlocks.set(passage.anchor, Math.floor(first / STRIDE));
      length += count;
    }
    this.placeNames(LINK_TEXT, linked, sectionBlocks);
    this.placeNames(OTHER_FORMS, abbreviated, sectionBlocks);
    for (const [name, values] of texts) {
      let first = 0;
      for (const value of values) {
        const count = this.scan(value);
        this.place(this.fields.numberOf(name), first, count);
        first += count + 1;
      }
    }
    const titleLength = this.scan(page.title);
    this.place(TITLE, 0, titleLength);
    this.inverter.endPage(number);

    const { votes, kind, copyOf, version, pins } = standing;
    const titleStart = numberingOf(page.title);
    const facts = {
      length,
      titleLength,
      titleStart,
      boost: page.boost ?? 1,
      votes,
      kind,
      copyOf,
      version,
      pins,
    };
    const blocks = cutter.finish();
    const { longWord } = this.lexicon;
    if (longWord) for (const block of blocks) block[0] = block[0].replace(ENDLESS_WORD, '$1…');
    return { facts, blocks, longWord };
  }

  finish(): Inverted {
    return this.inverter.finish(this.lexicon.terms, this.fields);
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

  /** Adds the text that was scanned last. */
  private place(field: number, first: number, length: number): void {
    const [, , isMeasured] = this.fields.fields[field];
    this.fields.uses[field]++;
    this.inverter.add(this.lexicon.forms, this.lexicon.length, first, field, isMeasured ? length : undefined);
  }

  /**
   * A name's position says what it names. The page's own names have the positions of block 0, and those of a
   * section in block n have the positions of block n + 1. Names that do not fit there are dropped.
   */
  private placeNames(fieldName: string, names: OtherName[], sectionBlocks: Map<string, number>): void {
    const field = this.fields.numberOf(fieldName);
    const blockOf = ({ anchor }: OtherName) => (sectionBlocks.get(anchor) ?? -1) + 1;
    let next = 0;
    for (const name of names.toSorted((a, b) => blockOf(a) - blockOf(b))) {
      const start = blockOf(name) * STRIDE;
      const count = this.scan(name.text);
      next = Math.max(next, start);
      for (let time = 0; time < name.times && next + count < start + STRIDE; time++, next += count + 1) {
        this.place(field, next, count - numberingOf(name.text));
      }
    }
  }
}
