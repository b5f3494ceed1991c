import type { Source } from '../../../common/code-units.js';
import { Role } from '../draft.js';
import { Attr, type Attributes } from '../parse/attributes.js';
import { type Element, Trait } from '../parse/elements.js';
import type { Visitor } from '../parse/tree.js';
import type { Selection } from '../selection.js';
import { Anchors, isAnchor } from './anchors.js';
import { BlockWriter } from './blocks.js';
import { Context } from './context.js';
import { Watch } from './controls.js';
import { Edge, edgeOf, Frame } from './frame.js';
import { Furniture, Look, lookOf, type Tally } from './furniture.js';
import { Head, languageOf } from './head.js';
import { contextOfElement, Hint, hintsOf, isNoise } from './hints.js';
import { Inlines } from './inlines.js';
import { Listings } from './listings.js';
import { indexedAttributes } from './overrides.js';
import { Owner } from './owner.js';
import { Panels } from './panels.js';
import { Seam } from './seams.js';
import { Gap } from './text.js';
import { TextReader } from './text-reader.js';

/** Reads a page in one pass into blocks, notes and metadata, from which its content is then chosen. */
export class Reader implements Visitor {
  readonly head = new Head();
  readonly writer = new BlockWriter();
  readonly furniture = new Furniture();
  readonly listings: Listings;
  readonly inlines: Inlines = new Inlines(this.writer, this);
  readonly owner: Owner;
  /** The `Context` bits that any element of the page has had. */
  seen = 0;
  articles = 0;
  headings = 0;

  private readonly anchors = new Anchors();
  private readonly panels: Panels;
  private readonly frames = [new Frame()];
  private frame = this.frames[0];
  private readonly texts: TextReader;
  /** The current heading's anchor is on the heading or inside it, so no other id replaces it. */
  private anchored = false;
  private rowStarts = false;
  private landmarks = 0;
  private titles = 0;

  constructor(
    private readonly source: Source,
    selection: Selection | undefined,
  ) {
    this.owner = new Owner(selection);
    this.listings = new Listings(source.text);
    this.panels = new Panels(source.text);
    this.texts = new TextReader(source, this.writer, this.listings);
  }

  open(element: Element, attributes: Attributes): void {
    const { frame: parent, owner, writer } = this;
    if (parent.depth + 1 === this.frames.length) this.frames.push(new Frame());
    const frame = this.frames[parent.depth + 1];
    frame.reset(element, parent, writer.buffer.length);
    this.frame = frame;
    const matches = owner.match(element, attributes, frame.depth);
    if (parent.context & (Context.Inert | Context.Sealed)) return;

    let hints = attributes.present ? hintsOf(element, attributes) : 0;
    if (this.panels.open(attributes, (hints & Hint.Hidden) !== 0, frame.depth)) hints &= ~Hint.Hidden;
    const traits = hints & Hint.Chrome ? element.traits | Trait.Block : element.traits;
    owner.open(element, attributes, hints, frame, parent, matches);
    frame.context |= contextOfElement(element, hints);
    const gained = frame.context & ~parent.context;
    if (traits & Trait.Silent) owner.silence(frame, Context.Muted);
    else if (gained & Context.Landmark) frame.context &= ~Context.Guessed;
    else if (hints && isNoise(hints, (traits & Trait.Block) !== 0, frame.context))
      owner.silence(frame, Context.Muted);
    this.seen |= gained;
    if (gained & Context.Landmark) this.landmarks++;
    frame.edge = edgeOf(traits, hints, frame, parent);
    if (frame.edge) this.crossEdge(frame.edge, parent);
    frame.start = writer.buffer.length;
    frame.block = writer.blocks.length;

    if ((traits & Trait.Metadata || frame.depth <= 2) && !(frame.context & Context.Sealed))
      this.head.open(element.name, attributes);
    if (hints & Hint.FootnoteMark) this.inlines.noteFootnote(attributes.value(Attr.Href));
    if (frame.context & Context.NoText) {
      // Use up the wrapper's id, which may spell out this hidden heading, so that no later heading links to it.
      if (element.level) this.anchors.take(frame.start);
      return;
    }
    if (traits & Trait.Block) this.openBlock(element, attributes, hints, gained);
    else if (!owner.hidesSection) this.inlines.open(element, attributes, hints, frame, parent);
    if (hints & Hint.Language || gained & Context.Listing) this.listings.open(attributes);
    if (hints & Hint.LanguageLabel && writer.isEmpty) writer.current.namesLanguage = true;
    if (attributes.present & (Attr.Id | Attr.Name)) this.readId(element, attributes);
    if (attributes.present & Attr.Override && !owner.hidesSection)
      writer.writeApart(indexedAttributes(attributes), frame.context);
  }

  close(): void {
    const { frame, writer } = this;
    const parent = this.frames[frame.depth - 1];
    this.inlines.close(frame, parent);
    if (frame.edge) this.crossEdge(frame.edge, frame);
    if (frame.edge === Edge.Passage && writer.isEmpty)
      writer.current.isSummary = writer.current.namesLanguage = writer.current.hasLabel = false;
    if (frame.role !== Role.Body) {
      writer.current.role = Role.Body;
      writer.current.anchor = '';
    }
    const lost = frame.context & ~parent.context;
    if (lost & Context.Code && frame.start === writer.buffer.start)
      writer.current.codeEnd ||= writer.buffer.length;
    if (lost & Context.Inert) this.head.close();
    if (frame.tally) this.furniture.settle(frame.look, frame.boxName, frame.tally, this.tally());
    this.owner.close(frame);
    this.anchors.close(frame.depth);
    this.frame = parent;
  }

  text(start: number, end: number): void {
    const { frame, owner } = this;
    const isLeftOut = frame.context & Context.NoText || owner.hidesSection;
    if (isLeftOut || owner.declarations.captures.length > 0) {
      const source = this.source.text.slice(start, end);
      if (frame.name === 'title' || frame.name === 'script') this.head.write(source);
      owner.text(source, frame);
    }
    if (!isLeftOut) this.texts.read(start, end, frame.context);
  }

  /** `holder` is the element that holds the text before the edge. */
  private crossEdge(edge: Edge, holder: Frame): void {
    const { writer } = this;
    writer.seam = Seam.None;
    writer.buffer.gap = Gap.Edge;
    if (edge === Edge.Passage) writer.cut(holder, this.articles);
    this.owner.part(this.frame, holder);
  }

  private openBlock(element: Element, attributes: Attributes, hints: number, gained: number): void {
    const { frame } = this;
    const { name, level } = element;
    if (frame.edge !== Edge.Passage) {
      // A listing that is laid out as a table has its line numbers in the first column.
      if (name === 'td' && this.rowStarts && frame.context & Context.Listing) frame.context |= Context.Gutter;
      if (element.traits & Trait.TablePart) this.rowStarts = name === 'tr';
      return;
    }
    // A diagram's source has no paragraphs, so this class is about something else.
    if ((level || name === 'p') && !(hints & Hint.Diagram)) frame.context &= ~Context.Diagram;
    const className = attributes.hash(Attr.Class);
    frame.setClass(className, (gained & Context.Landmark) !== 0 || name === 'body');
    if (gained & Context.Landmark) this.head.mainLanguage = languageOf(attributes) || this.head.mainLanguage;
    if (level) {
      frame.context |= Context.Heading;
      this.startRole(level);
      this.headings++;
      if (level === 1) this.titles++;
      return;
    }
    frame.look = gained & Context.Landmark ? Look.Plain : lookOf(element, hints, frame.context);
    if (hints & Hint.Title) frame.context |= Context.Titled;
    const isInFooter = frame.context & Context.Content && frame.context & Context.Furniture;
    if (hints & Hint.Footnotes && isInFooter) frame.context |= Context.Footnote;
    if (frame.look !== Look.Plain) {
      frame.tally = this.tally();
      frame.boxName = className || attributes.hash(Attr.Id);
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
      this.head.articleLanguages[++this.articles] = languageOf(attributes);
      this.titles++;
    } else if (name === 'section') frame.context |= Context.Section;
    else if (name === 'blockquote' || name === 'figure') frame.context |= Context.Section | Context.Figure;
    else if (name === 'summary') this.openSummary(attributes);
  }

  /** The `<summary>` of a `<details>` that can be linked to heads a section. */
  private openSummary(attributes: Attributes): void {
    const { frame } = this;
    frame.watch = Watch.Summary;
    this.writer.current.isSummary = true;
    if (attributes.present & Attr.Id || this.anchors.isWrapper(frame.depth - 1)) this.startRole(Role.H6);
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
    if (this.inlines.footnotes.has(id)) {
      if (traits & Trait.Block) this.frame.context |= Context.Footnote;
      else current.isFootnote = true;
    }
    if (current.role === Role.Body) {
      const isWrapper = (traits & Trait.Block) !== 0 && name !== 'main' && name !== 'body' && name !== 'html';
      if (isWrapper || name === 'a' || name === 'span')
        this.anchors.open(id, isWrapper, this.frame.depth, this.frame.start);
    } else if (!this.anchored && name !== 'button') {
      current.anchor = id;
      this.anchored = true;
    }
  }

  private tally(): Tally {
    const { landmarks, titles, headings } = this;
    const { links, linkCharacters } = this.inlines;
    const { blocks, buffer } = this.writer;
    return {
      links,
      linkCharacters,
      landmarks,
      titles,
      headings,
      blocks: blocks.length,
      characters: buffer.length,
    };
  }
}
