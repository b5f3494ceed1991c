import { decodeHTML } from 'entities';
import type { Source } from '../../../common/code-units.js';
import { Attr, type Attributes } from '../parse/attributes.js';
import { type Element, Trait } from '../parse/elements.js';
import type { Visitor } from '../parse/walk.js';
import type { Selection } from '../selection.js';
import { Anchors, isAnchor } from './anchors.js';
import { BlockWriter, Role, Seam } from './blocks.js';
import { Context } from './context.js';
import { Watch } from './controls.js';
import { ExcludedText } from './excluded.js';
import { Edge, edgeOf, Frame } from './frame.js';
import { Furniture, Look, lookOf, type Tally } from './furniture.js';
import { Head } from './head.js';
import { Hint, hintsOf } from './hints.js';
import { Inlines } from './inlines.js';
import { contextOf, Declarations, ignoresItself, indexedAttributes, weightOf } from './overrides.js';

/** Reads a page in one pass into blocks, notes and metadata, from which its content is then chosen. */
export class Reader implements Visitor {
  readonly head = new Head();
  readonly writer = new BlockWriter();
  readonly declarations = new Declarations();
  readonly furniture = new Furniture();
  readonly inlines: Inlines = new Inlines(this.writer, this);
  /** Every context bit that the page has had. */
  seen = 0;
  articles = 0;
  headings = 0;
  readonly excluded = new ExcludedText();
  /** The owner left out `<html>` or `<body>`. */
  optedOut = false;
  /** The spelling of the attribute that marks the page's body, if any does. */
  bodyMark: 'search' | 'pagefind' | undefined;

  private readonly anchors = new Anchors();
  private readonly frames = [new Frame()];
  private frame = this.frames[0];
  private depth = 0;
  /** The current heading's anchor is on the heading or inside it, so no other id replaces it. */
  private anchored = false;
  private rowStarts = false;
  /** The next `&` in the page, so that text without entities is not searched for them. */
  private ampersand = -1;
  private landmarks = 0;
  private titles = 0;

  constructor(
    private readonly source: Source,
    private readonly selection: Selection | undefined,
  ) {}

  open(element: Element, attributes: Attributes): void {
    const parent = this.frame;
    if (++this.depth === this.frames.length) this.frames.push(new Frame());
    const frame = this.frames[this.depth];
    frame.reset(element, parent, this.writer.buffer.length);
    this.frame = frame;
    const matches = this.selection?.matcher.match(this.depth, element, attributes);
    if (parent.context & (Context.Inert | Context.Sealed)) return;

    const hints = attributes.present ? hintsOf(element, attributes) : 0;
    const traits = hints & Hint.Chrome ? element.traits | Trait.Block : element.traits;
    if (matches || attributes.present & Attr.Override) {
      this.applyOverrides(element, attributes, parent, matches);
    }
    if (hints & Hint.Main || element.name === 'main') frame.context |= Context.Main;
    if (traits & Trait.Monospaced) frame.context |= Context.Code;
    if (hints & Hint.Gutter) frame.context |= Context.Gutter;
    const gained = frame.context & ~parent.context;
    if (traits & Trait.Silent) this.silence(Context.Muted);
    else if (gained & Context.Landmark) frame.context &= ~Context.Guessed;
    else if (hints & Hint.Noise || (hints & (Hint.Hidden | Hint.Unseen) && !(traits & Trait.Block))) {
      this.silence(Context.Muted);
    }
    this.seen |= gained;
    if (gained & Context.Landmark) this.landmarks++;
    frame.edge = edgeOf(traits, hints, frame, parent);
    if (frame.edge) this.crossEdge(frame.edge, parent);
    frame.start = this.writer.buffer.length;
    frame.block = this.writer.blocks.length;

    if ((traits & Trait.Metadata || this.depth <= 2) && !(frame.context & Context.Sealed))
      this.head.open(element.name, attributes);
    if (frame.context & Context.NoText) {
      // The wrapper's id may spell out the heading that was left out.
      if (element.level) this.anchors.take(frame.start);
      return;
    }
    if (traits & Trait.Block) this.openBlock(element, hints, gained);
    else this.inlines.open(element, attributes, hints, frame, parent);
    if (attributes.present & (Attr.Id | Attr.Name)) this.readId(element, attributes);
    if (attributes.present & Attr.Override)
      this.writer.writeApart(indexedAttributes(attributes), frame.context);
  }

  close(): void {
    const { frame, writer } = this;
    const parent = this.frames[this.depth - 1];
    this.inlines.close(frame, parent);
    if (frame.edge) this.crossEdge(frame.edge, frame);
    if (frame.role !== Role.Body) {
      writer.current.role = Role.Body;
      writer.current.anchor = '';
    }
    const lost = frame.context & ~parent.context;
    if (lost & Context.Code && frame.start === writer.buffer.start)
      writer.current.codeEnd ||= writer.buffer.length;
    if (lost & Context.Inert) this.head.close();
    if (frame.tally) this.furniture.settle(frame.look, frame.tally, this.tally());
    if (this.declarations.captures.length > 0) this.declarations.close(this.depth);
    this.anchors.close(this.depth--);
    this.frame = parent;
  }

  text(start: number, end: number): void {
    const { frame } = this;
    const { text: html, units } = this.source;
    if (frame.context & Context.NoText || this.declarations.captures.length > 0) this.divertText(start, end);
    if (frame.context & Context.NoText) return;
    if (frame.context & Context.Gutter && /^\s*\d[\d\s]*$/.test(html.slice(start, end))) return;
    if (this.ampersand < start) {
      const next = html.indexOf('&', start);
      this.ampersand = next < 0 ? html.length : next;
    }
    if (this.ampersand < end) this.writer.writeString(decodeHTML(html.slice(start, end)), frame.context);
    else this.writer.write(units, start, end, frame.context);
  }

  /** Gives text to those that want it besides the blocks. */
  private divertText(start: number, end: number): void {
    const { context, name, silences } = this.frame;
    const source = this.source.text.slice(start, end);
    if (name === 'title' || name === 'script') this.head.write(source);
    if (this.declarations.captures.length > 0) this.declarations.write(decodeHTML(source), silences);
    if (context & Context.Excluded && !(context & Context.Inert)) this.excluded.write(source);
  }

  private silence(context: number): void {
    const { frame } = this;
    frame.context |= context;
    // An element that declares a value gives its own text, even if that is hidden or ignored.
    const capture = this.declarations.captures.at(-1);
    frame.silences++;
    if (capture?.depth === this.depth) capture.silences = frame.silences;
  }

  private applyOverrides(element: Element, attributes: Attributes, parent: Frame, matches?: boolean[]): void {
    const { frame, selection } = this;
    const marked = attributes.present & Attr.Override;
    const excluded = selection && matches?.[selection.exclude];
    let context = marked ? contextOf(attributes) : 0;
    if (selection && matches?.[selection.root]) context |= Context.Root;
    if (parent.context & Context.Excluded) context &= ~Context.Landmark;
    if (context & Context.Body)
      this.bodyMark =
        attributes.get('data-search-body') === undefined ? (this.bodyMark ?? 'pagefind') : 'search';
    if (excluded) context |= Context.Excluded | Context.Sealed;
    if (marked && !excluded && !ignoresItself(attributes)) {
      this.declarations.open(attributes, this.depth, frame.silences);
    }
    if (context & Context.Excluded) {
      this.silence(context);
      this.optedOut ||= element.name === 'html' || element.name === 'body';
    } else frame.context |= context;
    // A heading stays in one piece, so a part of it has no weight of its own.
    if (marked && !(parent.context & (Context.Heading | Context.Term))) {
      frame.weight = weightOf(attributes, element.level) ?? frame.weight;
    }
  }

  private crossEdge(edge: Edge, { context, weight, silences }: Frame): void {
    const { writer, frame } = this;
    writer.seam = Seam.None;
    writer.buffer.space = true;
    if (edge === Edge.Passage) writer.cut(context, weight, context & Context.Article ? this.articles : 0);
    if (this.declarations.captures.length > 0) this.declarations.write(' ', silences);
    if (frame.context & Context.Excluded) this.excluded.cut();
  }

  private openBlock(element: Element, hints: number, gained: number): void {
    const { frame } = this;
    const { name, level } = element;
    if (frame.edge !== Edge.Passage) return;
    if (level) {
      frame.context |= Context.Heading;
      this.startRole(level);
      this.headings++;
      if (level === 1) this.titles++;
      return;
    }
    frame.look = gained & Context.Landmark ? Look.Plain : lookOf(element, hints, frame.context);
    if (hints & Hint.Title) frame.context |= Context.Titled;
    if (frame.look !== Look.Plain) {
      frame.tally = this.tally();
      frame.context |= Context.Furniture;
      if (frame.look === Look.Banner) frame.context |= Context.Banner;
      if (hints & Hint.Breadcrumb) frame.context |= Context.Breadcrumb;
    }
    if (element.traits & Trait.Monospaced) frame.context |= Context.OnePassage;
    else if (element.traits & Trait.TablePart) {
      if (this.rowStarts && (name === 'td' || name === 'th')) this.startRole(Role.RowHead);
      this.rowStarts = name === 'tr';
    } else if (name === 'dt') {
      frame.context |= Context.Term;
      this.startRole(Role.Term);
    } else if (name === 'article') {
      if (frame.context & (Context.Article | Context.Furniture)) return;
      frame.context |= Context.Article;
      this.articles++;
      this.titles++;
    } else if (name === 'section') frame.context |= Context.Section;
    else if (name === 'blockquote' || name === 'figure') frame.context |= Context.Section | Context.Figure;
    else if (name === 'summary') frame.watch = Watch.Summary;
  }

  private startRole(role: Role): void {
    const { current } = this.writer;
    this.frame.role = current.role = role;
    current.anchor = this.anchors.take(this.frame.start) || current.anchor;
    this.anchored = false;
  }

  private readId({ name, traits }: Element, attributes: Attributes): void {
    const id = attributes.value(Attr.Id) || (name === 'a' ? attributes.value(Attr.Name) : '');
    if (!isAnchor(id)) return;
    const { current } = this.writer;
    if (current.role === Role.Body) {
      const isWrapper = (traits & Trait.Block) !== 0 && name !== 'main' && name !== 'body' && name !== 'html';
      if (isWrapper || name === 'a' || name === 'span')
        this.anchors.open(id, isWrapper, this.depth, this.frame.start);
    } else if (!this.anchored && name !== 'button') {
      current.anchor = id;
      this.anchored = true;
    }
  }

  private tally(): Tally {
    const { landmarks, titles } = this;
    const { links, linkCharacters } = this.inlines;
    const { blocks, buffer } = this.writer;
    return { links, linkCharacters, landmarks, titles, blocks: blocks.length, characters: buffer.length };
  }
}
