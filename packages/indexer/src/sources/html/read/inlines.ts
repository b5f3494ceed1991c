import { Attr, type Attributes } from '../parse/attributes.js';
import type { Element } from '../parse/elements.js';
import { type BlockWriter, Role, Seam } from './blocks.js';
import { Context } from './context.js';
import { isControl, Watch } from './controls.js';
import type { Frame, Note } from './frame.js';
import type { Head } from './head.js';
import { Hint } from './hints.js';
import { altText, isIcon } from './images.js';
import { contextOfLink, type FoundLink } from './links.js';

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
  private href = '';
  /** Links with text, and the length of that text. */
  links = 0;
  linkCharacters = 0;
  /** Where the last inline element ended, and whether it was a link. */
  private inlineEnd = -1;
  private linkEnd = -1;

  constructor(
    private readonly writer: BlockWriter,
    private readonly page: PageState,
  ) {}

  open({ name }: Element, attributes: Attributes, hints: number, frame: Frame, parent: Frame): void {
    const { writer } = this;
    const touches = frame.start === this.inlineEnd && !(frame.context & (Context.Code | Context.Term));
    if (name === 'button' || hints & Hint.Button) {
      const opensPanel = (attributes.get('aria-expanded') ?? attributes.get('aria-controls')) !== undefined;
      // A button that is the whole heading is an accordion's.
      if (!(frame.context & (Context.Heading | Context.Term) && writer.isEmpty)) {
        frame.watch = opensPanel ? Watch.Disclosure : Watch.Button;
      }
      frame.context |= Context.OnePassage;
    } else if (name === 'a' && attributes.present & Attr.Href) {
      this.openLink(attributes, hints, frame, parent);
      if (touches) writer.seam = frame.start === this.linkEnd ? Seam.Always : Seam.ByCase;
    } else if (name === 'dfn' || hints & Hint.Definition) {
      if (writer.current.role === Role.Body)
        frame.note = this.note(frame, 'definition', '', attributes.value(Attr.Id));
    } else if (name === 'span' || name === 'label' || name === 'small' || name === 'time') {
      if (touches) writer.seam = Seam.ByCase;
      if (frame.context & Context.Heading) frame.watch = Watch.Icon;
      if (name === 'time') this.note(frame, 'time', attributes.get('datetime') ?? '');
    } else if (name === 'img') this.readImage(attributes, frame);
    else if (name === 'sup') {
      frame.context |= Context.Superscript;
      if (frame.context & Context.PageLink) frame.watch = Watch.Footnote;
    }
  }

  /** Takes the end of any element. */
  close(frame: Frame, parent: Frame): void {
    if (frame.note || frame.watch !== Watch.None) this.closeWatched(frame);
    const { length } = this.writer.buffer;
    if (length <= frame.start) return;
    if (!frame.edge) this.inlineEnd = length;
    if (frame.context & ~parent.context & Context.Link) {
      this.links++;
      this.linkCharacters += length - frame.start;
      this.linkEnd = length;
      // A link around a whole card takes the text of its first block, which is as a rule its title.
      const end = this.writer.blocks.at(frame.block)?.end ?? length;
      if (this.href) this.found.push({ href: this.href, block: frame.block, start: frame.start, end });
    }
  }

  private openLink(attributes: Attributes, hints: number, frame: Frame, parent: Frame): void {
    const link = contextOfLink(attributes, this.page.head.canonical);
    frame.context |= link;
    this.writer.linkDue = true;
    const leavesPage = (link & (Context.SiteLink | Context.PageLink)) === Context.SiteLink;
    this.href = leavesPage ? attributes.value(Attr.Href) : '';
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
    if (this.page.headings > 0)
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
    if (isControl(frame.watch, buffer, frame.start)) writer.erase(frame.start);
  }

  private note({ context }: Frame, kind: Note['kind'], value: string, anchor = ''): Note {
    const article = context & Context.Article ? this.page.articles : 0;
    const note = { kind, value, anchor, context, article, block: this.writer.blocks.length };
    this.notes.push(note);
    return note;
  }
}
