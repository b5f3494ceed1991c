import { decodeHTML } from 'entities';
import { type Attributes, HREF, ID, NAME, OVERRIDE, REL } from '../parse/attributes.js';
import { BLOCK, type Element, GAP, METADATA, MONOSPACED, SILENT, TABLE_PART } from '../parse/elements.js';
import type { SelectorMatcher } from '../parse/selectors.js';
import type { Visitor } from '../parse/walk.js';
import { Anchors, isAnchor } from './anchors.js';
import { BlockWriter, BODY, NO_SEAM, ROW_HEAD, SEAM_ALWAYS, SEAM_BY_CASE, TERM } from './blocks.js';
import {
  EXCLUDED,
  IN_ARTICLE,
  IN_BANNER,
  IN_BODY,
  IN_BREADCRUMB,
  IN_CODE,
  IN_FIGURE,
  IN_FURNITURE,
  IN_HEADING,
  IN_LINK,
  IN_MAIN,
  IN_ONE_PASSAGE,
  IN_PAGE_LINK,
  IN_ROOT,
  IN_SECTION,
  IN_SUPERSCRIPT,
  IN_TERM,
  INERT,
  MUTED,
  SEALED,
} from './context.js';
import { isControl, isPlaceholder, Watch } from './controls.js';
import { BANNER, Furniture, furnitureKind, NOT_FURNITURE, type Tally } from './furniture.js';
import { Head } from './head.js';
import {
  hintsOf,
  IS_BOX,
  IS_BREADCRUMB,
  IS_BUTTON,
  IS_DEFINITION,
  IS_HIDDEN,
  IS_LINE,
  IS_MAIN,
  IS_NOISE,
  IS_PERMALINK,
  IS_UNSEEN,
} from './hints.js';
import { contextOfLink } from './links.js';
import { contextOf, Declarations, ignoresItself, indexedAttributes, weightOf } from './overrides.js';

/** The owner's selectors, as steps of a matcher; -1 for one that is not given. */
export interface Selection {
  matcher: SelectorMatcher;
  root: number;
  exclude: number;
}

/** Something found in the text that may describe the page, if it turns out to be in the content. */
export interface Note {
  kind: 'tag' | 'time' | 'image' | 'definition';
  value: string;
  anchor: string;
  context: number;
  article: number;
  /** The block that holds or follows it. */
  block: number;
}

/** What is remembered of an open element. One is reused for all the elements at a depth. */
class Frame {
  name = '';
  context = 0;
  weight = 1;
  /** How many of the elements up to this one leave their text out. */
  silences = 0;
  /** BLOCK if it ends passages, GAP if it parts words. */
  edge = 0;
  /** The length of the text, and the number of blocks, at its start. */
  start = 0;
  block = 0;
  role = BODY;
  watch = Watch.None;
  note: Note | undefined = undefined;
  furniture = NOT_FURNITURE;
  tally: Tally | undefined = undefined;
}

const LANDMARK = IN_MAIN | IN_BODY | IN_ROOT;
const NO_TEXT = MUTED | EXCLUDED;
/** How much excluded text is kept, to check that the description does not repeat it. */
const EXCLUDED_SAMPLE = 20_000;

/** Reads a page in one pass into blocks, notes and metadata, from which its content is then chosen. */
export class Reader implements Visitor {
  readonly head = new Head();
  readonly writer = new BlockWriter();
  readonly declarations = new Declarations();
  readonly furniture = new Furniture();
  readonly notes: Note[] = [];
  /** Every context bit that the page has had. */
  seen = 0;
  articles = 0;
  /** The start of the text that the owner left out, a line for each element. */
  excluded = '';
  /** The owner left out `<html>` or `<body>`. */
  optedOut = false;

  private readonly anchors = new Anchors();
  private readonly frames = [new Frame()];
  private frame = this.frames[0];
  private depth = 0;
  /** The current heading's anchor is on the heading or inside it, so no other id replaces it. */
  private anchored = false;
  private rowStarts = false;
  private headings = 0;
  /** Where the last inline element ended, and whether it was a link. */
  private inlineEnd = -1;
  private linkEnd = -1;
  /** The next `&` in the page, so that text without entities is not searched for them. */
  private ampersand = -1;
  private readonly counts = { links: 0, linkCharacters: 0, landmarks: 0, titles: 0 };

  constructor(
    private readonly html: string,
    private readonly selection: Selection | undefined,
  ) {}

  open(element: Element, attributes: Attributes): void {
    const parent = this.frame;
    const frame = this.push(element, parent);
    const matches = this.selection?.matcher.match(this.depth, element, attributes);
    if (parent.context & (INERT | SEALED)) return;

    const { traits } = element;
    const hints = attributes.present
      ? hintsOf(attributes, element.name === 'div' || element.name === 'ul')
      : 0;
    if (matches || attributes.present & OVERRIDE) this.applyOverrides(element, attributes, parent, matches);
    if (traits & SILENT) this.silence(MUTED | INERT);
    else if (hints & IS_NOISE || (hints & (IS_HIDDEN | IS_UNSEEN) && !(traits & BLOCK))) this.silence(MUTED);
    if (hints & IS_MAIN || element.name === 'main') frame.context |= IN_MAIN;
    if (traits & MONOSPACED) frame.context |= IN_CODE;

    const gained = frame.context & ~parent.context;
    this.seen |= gained;
    if (gained & LANDMARK) this.counts.landmarks++;
    frame.edge = edgeOf(element, hints, frame, parent);
    if (frame.edge) this.crossEdge(frame.edge, parent);
    frame.start = this.writer.buffer.length;
    frame.block = this.writer.blocks.length;

    if ((traits & METADATA || this.depth <= 2) && !(frame.context & SEALED))
      this.head.open(element.name, attributes);
    if (frame.context & NO_TEXT) {
      // The wrapper's id may spell out the heading that was left out.
      if (element.level) this.anchors.take(frame.start);
      return;
    }
    if (traits & BLOCK) this.openBlock(element, hints, gained);
    else this.openInline(element, attributes, hints);
    if (attributes.present & (ID | NAME)) this.readId(element, attributes);
    if (attributes.present & OVERRIDE) this.writeApart(indexedAttributes(attributes));
  }

  close(): void {
    const { frame, writer } = this;
    const parent = this.frames[this.depth - 1];
    if (frame.note || frame.watch !== Watch.None) this.closeWatched(frame);
    if (frame.edge) this.crossEdge(frame.edge, frame);
    else if (writer.buffer.length > frame.start) this.inlineEnd = writer.buffer.length;
    if (frame.role !== BODY) {
      writer.current.role = BODY;
      writer.current.anchor = '';
    }
    const lost = frame.context & ~parent.context;
    if (lost & IN_LINK && writer.buffer.length > frame.start) {
      this.counts.links++;
      this.counts.linkCharacters += writer.buffer.length - frame.start;
      this.linkEnd = writer.buffer.length;
    }
    if (lost & IN_CODE && frame.start === writer.buffer.start)
      writer.current.codeEnd ||= writer.buffer.length;
    if (lost & INERT) this.head.close();
    if (frame.tally) this.furniture.settle(frame.furniture, frame.tally, this.tally());
    if (this.declarations.captures.length > 0) this.declarations.close(this.depth);
    this.anchors.close(this.depth--);
    this.frame = parent;
  }

  text(start: number, end: number): void {
    const { frame, html } = this;
    if (this.ampersand < start) this.ampersand = html.indexOf('&', start) >>> 0;
    const coded = this.ampersand < end;
    if (frame.context & NO_TEXT || this.declarations.captures.length > 0) this.divertText(start, end);
    if (frame.context & NO_TEXT) return;
    if (coded) {
      const text = decodeHTML(html.slice(start, end));
      this.writer.write(text, 0, text.length, frame.context);
    } else this.writer.write(html, start, end, frame.context);
  }

  /** Gives text to those that want it besides the blocks. */
  private divertText(start: number, end: number): void {
    const { context, name, silences } = this.frame;
    const source = this.html.slice(start, end);
    if (name === 'title' || name === 'script') this.head.write(source);
    if (this.declarations.captures.length > 0) this.declarations.write(decodeHTML(source), silences);
    if (context & EXCLUDED && !(context & INERT) && this.excluded.length < EXCLUDED_SAMPLE) {
      this.excluded += decodeHTML(source.slice(0, EXCLUDED_SAMPLE));
    }
  }

  private push({ name, traits }: Element, parent: Frame): Frame {
    if (++this.depth === this.frames.length) this.frames.push(new Frame());
    const frame = this.frames[this.depth];
    frame.name = name;
    frame.context = parent.context;
    frame.weight = parent.weight;
    frame.silences = parent.silences;
    frame.edge = traits & BLOCK ? GAP : 0;
    frame.start = this.writer.buffer.length;
    frame.role = BODY;
    frame.watch = Watch.None;
    frame.note = frame.tally = undefined;
    if (traits & SILENT) frame.context |= INERT;
    this.frame = frame;
    return frame;
  }

  private silence(context: number): void {
    const { frame } = this;
    if (!(frame.context & (NO_TEXT | IN_CODE))) this.writer.dropSeparator();
    frame.context |= context;
    // An element that declares a value gives its own text, even if that is hidden or ignored.
    const capture = this.declarations.captures.at(-1);
    frame.silences++;
    if (capture?.depth === this.depth) capture.silences = frame.silences;
  }

  private applyOverrides(element: Element, attributes: Attributes, parent: Frame, matches?: boolean[]): void {
    const { frame, selection } = this;
    const marked = attributes.present & OVERRIDE;
    const excluded = selection && matches?.[selection.exclude];
    let context = marked ? contextOf(attributes) : 0;
    if (selection && matches?.[selection.root]) context |= IN_ROOT;
    if (excluded) context |= EXCLUDED | SEALED;
    if (marked && !excluded && !ignoresItself(attributes)) {
      this.declarations.open(attributes, this.depth, frame.silences);
    }
    if (context & EXCLUDED) {
      this.silence(context);
      this.optedOut ||= element.name === 'html' || element.name === 'body';
    } else frame.context |= context;
    // A heading stays in one piece, so a part of it has no weight of its own.
    if (marked && !(parent.context & (IN_HEADING | IN_TERM))) {
      frame.weight = weightOf(attributes, element.level) ?? frame.weight;
    }
  }

  private crossEdge(edge: number, { context, weight, silences }: Frame): void {
    const { writer, frame } = this;
    writer.seam = NO_SEAM;
    writer.buffer.space = true;
    if (edge === BLOCK) writer.cut(context, weight, context & IN_ARTICLE ? this.articles : 0);
    if (this.declarations.captures.length > 0) this.declarations.write(' ', silences);
    if (frame.context & EXCLUDED && this.excluded.length < EXCLUDED_SAMPLE) this.excluded += '\n';
  }

  private openBlock(element: Element, hints: number, gained: number): void {
    const { frame } = this;
    const { name, level } = element;
    if (frame.edge !== BLOCK) return;
    if (level) {
      frame.context |= IN_HEADING;
      this.startRole(level);
      this.headings++;
      if (level === 1) this.counts.titles++;
      return;
    }
    frame.furniture = gained & LANDMARK ? NOT_FURNITURE : furnitureKind(element, hints, frame.context);
    if (gained & LANDMARK) frame.context &= ~(IN_FURNITURE | IN_BANNER | IN_BREADCRUMB);
    if (frame.furniture !== NOT_FURNITURE) {
      frame.tally = this.tally();
      frame.context |= IN_FURNITURE;
      if (frame.furniture === BANNER) frame.context |= IN_BANNER;
      if (hints & IS_BREADCRUMB) frame.context |= IN_BREADCRUMB;
    }
    if (element.traits & MONOSPACED) frame.context |= IN_ONE_PASSAGE;
    else if (element.traits & TABLE_PART) {
      if (name === 'td' || name === 'th') {
        if (this.rowStarts) this.startRole(ROW_HEAD);
      }
      this.rowStarts = name === 'tr';
    } else if (name === 'dt') {
      frame.context |= IN_TERM;
      this.startRole(TERM);
    } else if (name === 'article') {
      if (frame.context & (IN_ARTICLE | IN_FURNITURE)) return;
      frame.context |= IN_ARTICLE;
      this.articles++;
      this.counts.titles++;
    } else if (name === 'section') frame.context |= IN_SECTION;
    else if (name === 'blockquote' || name === 'figure') frame.context |= IN_SECTION | IN_FIGURE;
    else if (name === 'summary') frame.watch = Watch.Summary;
  }

  private startRole(role: number): void {
    const { current } = this.writer;
    this.frame.role = current.role = role;
    current.anchor = this.anchors.take(this.frame.start) || current.anchor;
    this.anchored = false;
  }

  private openInline({ name }: Element, attributes: Attributes, hints: number): void {
    const { frame, writer } = this;
    const touches = frame.start === this.inlineEnd && !(frame.context & (IN_CODE | IN_TERM));
    if (name === 'button' || hints & IS_BUTTON) {
      const opensPanel = (attributes.get('aria-expanded') ?? attributes.get('aria-controls')) !== undefined;
      // A button that is the whole heading is an accordion's.
      if (!(frame.context & (IN_HEADING | IN_TERM) && writer.isEmpty)) {
        frame.watch = opensPanel ? Watch.Disclosure : Watch.Button;
      }
      frame.context |= IN_ONE_PASSAGE;
    } else if (name === 'a' && attributes.present & HREF) {
      this.openLink(attributes, hints);
      if (touches) writer.seam = frame.start === this.linkEnd ? SEAM_ALWAYS : SEAM_BY_CASE;
    } else if (name === 'dfn' || hints & IS_DEFINITION) {
      if (writer.current.role === BODY) frame.note = this.note('definition', '', attributes.value(ID));
    } else if (name === 'span' || name === 'label' || name === 'small' || name === 'time') {
      if (touches) writer.seam = SEAM_BY_CASE;
      if (frame.context & IN_HEADING) frame.watch = Watch.Icon;
      if (name === 'time') this.note('time', attributes.get('datetime') ?? '');
    } else if (name === 'img') this.readImage(attributes);
    else if (name === 'sup') {
      frame.context |= IN_SUPERSCRIPT;
      if (frame.context & IN_PAGE_LINK) frame.watch = Watch.Footnote;
    }
  }

  private openLink(attributes: Attributes, hints: number): void {
    const { frame } = this;
    const link = contextOfLink(attributes, this.head.canonical);
    frame.context |= link;
    this.writer.linkDue = true;
    if (attributes.present & REL && /\btag\b/i.test(attributes.value(REL))) frame.note = this.note('tag', '');
    if (link & IN_BANNER && frame.context & IN_HEADING && this.writer.isEmpty) {
      this.frames[this.depth - 1].context |= IN_BANNER;
    }
    if (hints & IS_PERMALINK) frame.watch = Watch.NamedPermalink;
    else if (link & IN_PAGE_LINK)
      frame.watch = frame.context & IN_SUPERSCRIPT ? Watch.Footnote : Watch.Permalink;
    else if (!(link & IN_LINK)) frame.watch = Watch.NamedPermalink;
  }

  private readImage(attributes: Attributes): void {
    const { context } = this.frame;
    if (context & (IN_HEADING | IN_FURNITURE | IN_ONE_PASSAGE)) return;
    const isIcon =
      Number.parseFloat(attributes.get('width') ?? '') < 48 && !attributes.get('width')?.endsWith('%');
    if (isIcon) return;
    if (this.headings > 0) this.note('image', attributes.get('data-src') ?? attributes.get('src') ?? '');
    // In a link, the text names where the link leads.
    const alt = context & IN_LINK ? '' : (attributes.get('alt') ?? '');
    if (!isPlaceholder(alt) && !indexedAttributes(attributes).includes(alt)) this.writeApart(alt);
  }

  private readId({ name, traits }: Element, attributes: Attributes): void {
    const id = attributes.value(ID) || (name === 'a' ? attributes.value(NAME) : '');
    if (!isAnchor(id)) return;
    const { current } = this.writer;
    if (current.role === BODY) {
      const isWrapper = (traits & BLOCK) !== 0 && name !== 'main' && name !== 'body' && name !== 'html';
      this.anchors.open(id, isWrapper, this.depth, this.frame.start);
    } else if (!this.anchored && name !== 'button') {
      current.anchor = id;
      this.anchored = true;
    }
  }

  private closeWatched(frame: Frame): void {
    const { writer } = this;
    const { buffer } = writer;
    if (frame.block !== writer.blocks.length || buffer.length === frame.start) return;
    if (frame.note) frame.note.value = buffer.slice(frame.start);
    if (isControl(frame.watch, buffer, frame.start)) writer.erase(frame.start);
  }

  private note(kind: Note['kind'], value: string, anchor = ''): Note {
    const { context } = this.frame;
    const article = context & IN_ARTICLE ? this.articles : 0;
    const note = { kind, value, anchor, context, article, block: this.writer.blocks.length };
    this.notes.push(note);
    return note;
  }

  private writeApart(text: string): void {
    if (text) this.writer.write(` ${text} `, 0, text.length + 2, this.frame.context);
  }

  private tally(): Tally {
    return { ...this.counts, blocks: this.writer.blocks.length, characters: this.writer.buffer.length };
  }
}

/** Whether an element's tags end a passage (BLOCK), part words (GAP) or do neither. */
function edgeOf({ name, traits }: Element, hints: number, frame: Frame, parent: Frame): number {
  const gained = frame.context & ~parent.context;
  if (gained & LANDMARK || frame.weight !== parent.weight) return BLOCK;
  if (traits & BLOCK) {
    const wraps = name === 'div' && parent.context & (IN_HEADING | IN_TERM);
    return wraps || parent.context & (IN_ONE_PASSAGE | EXCLUDED) ? GAP : BLOCK;
  }
  if (name === 'a' && frame.context & IN_BREADCRUMB) return BLOCK;
  const isBox = hints & (frame.context & IN_CODE ? IS_LINE : IS_BOX);
  return traits & GAP || isBox || gained & EXCLUDED ? GAP : 0;
}
