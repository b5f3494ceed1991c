import { Role } from '../draft.js';
import { Attr, type Attributes } from '../parse/attributes.js';
import type { Element } from '../parse/elements.js';
import type { BlockWriter } from './blocks.js';
import { Context } from './context.js';
import { isControl, isFootnoteMark, Watch } from './controls.js';
import type { Frame, Note } from './frame.js';
import type { Head } from './head.js';
import { Hint } from './hints.js';
import { altText, isIcon, isWide } from './images.js';
import { contextOfLink, type FoundLink } from './links.js';
import { Seam } from './seams.js';
import { Gap } from './text.js';

/** Longer text is not a tag or a term. */
const LONGEST_NOTE = 100;

/** What has been read of the page so far. */
interface PageState {
  head: Head;
  articles: number;
  headings: number;
}

/** Reads what lies inside passages: links, controls, pictures, and the seams between touching elements. */
export class Inlines {
  readonly notes: Note[] = [];
  readonly found: FoundLink[] = [];
  /** Of the latest link. */
  private href = '';
  /** Links with text, and the length of that text. */
  links = 0;
  linkCharacters = 0;
  /** The ids that footnote marks lead to. */
  readonly footnotes = new Set<string>();
  /** Where the last inline element, link, and `<span>` or link of more than a letter ended. */
  private inlineEnd = -1;
  private linkEnd = -1;
  private labelEnd = -1;

  constructor(
    private readonly writer: BlockWriter,
    private readonly page: PageState,
  ) {}

  open({ name }: Element, attributes: Attributes, hints: number, frame: Frame, parent: Frame): void {
    const { writer } = this;
    const { context, start } = frame;
    const isProse = !(context & (Context.Code | Context.Term));
    const touches = isProse && start === this.inlineEnd;
    const href = name === 'a' && attributes.present & Attr.Href ? attributes.value(Attr.Href) : undefined;
    if (context & Context.Tabs && (href === undefined || /^(?:#|javascript:)/.test(href))) {
      if (!(parent.context & Context.Tabs)) writer.buffer.gap = Gap.Edge;
    } else if (name === 'button' || (hints & Hint.Button && !(context & Context.Tabs)))
      this.openButton(attributes, frame);
    else if (href !== undefined) {
      this.href = href;
      this.openLink(attributes, hints, frame, parent);
      if (touches)
        writer.seam =
          start === this.linkEnd ? Seam.Links : start === this.labelEnd ? Seam.Labels : Seam.Elements;
    } else if (name === 'dfn' || hints & Hint.Definition) {
      if (writer.current.role === Role.Body)
        frame.note = this.note(frame, 'definition', '', attributes.value(Attr.Id));
    } else if (name === 'span' || name === 'small' || name === 'time') {
      if (isProse && (name === 'small' || start === this.labelEnd)) writer.seam = Seam.Labels;
      else if (isProse) writer.seam ||= touches ? Seam.Elements : Seam.Count;
      if (context & Context.Heading) frame.watch = Watch.Icon;
      if (name === 'time') this.note(frame, 'time', attributes.get('datetime') ?? '');
    } else if (name === 'abbr' || name === 'acronym')
      frame.note = this.note(frame, 'abbreviation', '', attributes.get('title'));
    else if (name === 'label') writer.current.hasLabel = true;
    else if (name === 'img') this.readImage(attributes, frame);
    else if (name === 'sup') {
      frame.context |= Context.Superscript;
      if (isProse) writer.seam = Seam.Superscript;
      if (context & Context.PageLink) frame.watch = Watch.Footnote;
    } else if ((touches || (isProse && context & Context.Link)) && name !== 'sub') writer.seam ||= Seam.Count;
  }

  noteFootnote(href: string): void {
    if (href.startsWith('#')) this.footnotes.add(href.slice(1));
  }

  /** Takes the end of any element. */
  close(frame: Frame, parent: Frame): void {
    if (frame.note || frame.watch !== Watch.None) this.closeWatched(frame);
    const { length } = this.writer.buffer;
    const endsLink = frame.context & ~parent.context & Context.Link;
    if (endsLink && (frame.context & (Context.SiteLink | Context.PageLink)) === Context.SiteLink) {
      // A link around a whole card takes the text of its first block, which is as a rule its title.
      const end = this.writer.blocks.at(frame.block)?.end ?? length;
      // One with no text, such as a picture or a sheet laid over a card, goes with the text before it.
      const block = length > frame.start || !this.writer.isEmpty ? frame.block : Math.max(0, frame.block - 1);
      this.found.push({ href: this.href, block, context: frame.context, start: frame.start, end });
    }
    if (length <= frame.start) return;
    if (!frame.edge) this.inlineEnd = length;
    if (
      (frame.name === 'span' || frame.name === 'a') &&
      length - frame.start > (this.writer.buffer.codeAt(frame.start) === 32 ? 2 : 1)
    )
      this.labelEnd = length;
    if (endsLink) {
      this.links++;
      this.linkCharacters += length - frame.start;
      this.linkEnd = length;
    }
  }

  private openButton(attributes: Attributes, frame: Frame): void {
    const opensPanel =
      attributes.present & (Attr.AriaExpanded | Attr.AriaControls) &&
      attributes.get('aria-haspopup') === undefined;
    // A button that is the whole heading is an accordion's.
    if (!(frame.context & (Context.Heading | Context.Term) && this.writer.isEmpty))
      frame.watch = opensPanel ? Watch.Disclosure : Watch.Button;
    frame.context |= Context.OnePassage;
  }

  private openLink(attributes: Attributes, hints: number, frame: Frame, parent: Frame): void {
    const link = contextOfLink(attributes, this.page.head.origins);
    frame.context |= link;
    this.writer.linkDue = true;
    if (attributes.present & Attr.Rel && /\btag\b/i.test(attributes.value(Attr.Rel)))
      frame.note = this.note(frame, 'tag', '');
    if (link & Context.Banner && frame.context & Context.Heading && this.writer.isEmpty) {
      parent.context |= Context.Banner;
    }
    if (hints & Hint.Permalink) frame.watch = Watch.NamedPermalink;
    else if (link & Context.PageLink)
      frame.watch = frame.context & Context.Superscript ? Watch.Footnote : Watch.Permalink;
    else if (!(link & Context.Link)) frame.watch = Watch.NamedPermalink;
  }

  private readImage(attributes: Attributes, frame: Frame): void {
    const { context } = frame;
    if (context & (Context.Heading | Context.Furniture | Context.OnePassage) || isIcon(attributes)) return;
    // Before the first heading stand logos and avatars, but also a post's wide opening picture.
    if (this.page.headings > 0 || (context & Context.Content && isWide(attributes)))
      this.note(frame, 'image', attributes.get('data-src') ?? attributes.get('src') ?? '');
    // In a link, the text would name where the link leads.
    if (!(context & Context.Link)) this.writer.writeApart(altText(attributes), context);
  }

  private closeWatched(frame: Frame): void {
    const { writer } = this;
    const { buffer } = writer;
    if (frame.block !== writer.blocks.length || buffer.length <= frame.start) return;
    if (frame.note && buffer.length - frame.start <= LONGEST_NOTE)
      frame.note.value = buffer.slice(frame.start);
    // A bracketed mark outside a superscript stays in the text, but leads to a footnote all the same.
    if (frame.watch === Watch.Permalink && isFootnoteMark(buffer, frame.start)) this.noteFootnote(this.href);
    if (!isControl(frame.watch, buffer, frame.start)) return;
    if (frame.watch === Watch.Footnote) this.noteFootnote(this.href);
    writer.erase(frame.start);
  }

  private note({ context }: Frame, kind: Note['kind'], value: string, label = ''): Note {
    const article = context & Context.Article ? this.page.articles : 0;
    const note = { kind, value, label, context, article, block: this.writer.blocks.length };
    this.notes.push(note);
    return note;
  }
}
