/** Obeys what the site's owner says of a page's elements, through attributes and selectors. */
import { decodeHTML } from 'entities';
import { Attr, type Attributes } from '../parse/attributes.js';
import type { Element } from '../parse/elements.js';
import type { Selection } from '../selection.js';
import { Context } from './context.js';
import { ExcludedText } from './excluded.js';
import type { Frame } from './frame.js';
import { Hint } from './hints.js';
import { contextOf, Declarations, ignoresItself, weightOf } from './overrides.js';

const SECTIONING = new Set(['section', 'article', 'aside', 'main']);

export class Owner {
  readonly declarations = new Declarations();
  readonly excluded = new ExcludedText();
  /** The owner left out `<html>` or `<body>`. */
  optedOut = false;
  /** The spelling of the attribute that marks the page's body, if any does. */
  bodyMark: 'search' | 'pagefind' | undefined;
  /** Material for MkDocs reads `data-search-exclude` on a heading as leaving out its whole section. */
  private hiddenSection: { level: number; depth: number } | undefined;

  constructor(private readonly selection: Selection | undefined) {}

  /** Whether this is the text under a heading that was left out with its section. */
  get hidesSection(): boolean {
    return this.hiddenSection !== undefined;
  }

  /** Takes every start tag, since selectors count elements, and says which selectors match it. */
  match(element: Element, attributes: Attributes, depth: number): boolean[] | undefined {
    return this.selection?.matcher.match(depth, element, attributes);
  }

  open(
    element: Element,
    attributes: Attributes,
    hints: number,
    frame: Frame,
    parent: Frame,
    matches?: boolean[],
  ): void {
    const { selection } = this;
    if (element.level && element.level <= (this.hiddenSection?.level ?? 0)) this.hiddenSection = undefined;
    const marked = attributes.present & Attr.Override && !this.hiddenSection;
    const isNamedOut = hints & Hint.OptOut && parent.context & Context.Landmark;
    if (!marked && !matches && !isNamedOut) return;

    const excluded = isNamedOut || (selection && matches?.[selection.exclude]);
    let context =
      attributes.present & Attr.Override
        ? contextOf(attributes, (parent.context & Context.Content) !== 0)
        : 0;
    if (selection && matches?.[selection.root]) context |= Context.Root;
    if (parent.context & Context.Excluded) context &= ~Context.Landmark;
    if (context & Context.Body && this.bodyMark !== 'search')
      this.bodyMark = attributes.get('data-search-body') === undefined ? 'pagefind' : 'search';
    if (excluded) context |= Context.Excluded | Context.Sealed;
    if (marked && !excluded && !ignoresItself(attributes))
      this.declarations.open(attributes, frame.depth, frame.silences);
    if (context & Context.Excluded) {
      this.silence(frame, context);
      this.optedOut ||= element.name === 'html' || element.name === 'body';
    } else frame.context |= context;
    if (!marked) return;

    if (element.level && (attributes.get('data-search-exclude') ?? 'false') !== 'false')
      this.hiddenSection = { level: element.level, depth: frame.depth };
    // A heading stays in one piece, so a part of it has no weight of its own.
    if (!(parent.context & (Context.Heading | Context.Term)))
      frame.weight = weightOf(attributes, element.level) ?? frame.weight;
  }

  close({ name, depth }: Frame): void {
    if (this.declarations.captures.length > 0) this.declarations.close(depth);
    if (this.hiddenSection && depth < this.hiddenSection.depth && SECTIONING.has(name))
      this.hiddenSection = undefined;
  }

  /** Leaves an element's text out of the content, for the reason in `context`. */
  silence(frame: Frame, context: number): void {
    frame.context |= context;
    frame.silences++;
    // An element that declares a value gives its own text, even if that is hidden or ignored.
    const capture = this.declarations.captures.at(-1);
    if (capture?.depth === frame.depth) capture.silences = frame.silences;
  }

  /** Takes undecoded text that is left out, or that a declared value may be waiting for. */
  text(source: string, { context, silences }: Frame): void {
    if (this.declarations.captures.length > 0 && !this.hiddenSection)
      this.declarations.write(decodeHTML(source), silences);
    if ((context & Context.Excluded || this.hiddenSection) && !(context & Context.Inert))
      this.excluded.write(source);
  }

  /** Takes an edge that parts words: that of the element `frame`, in or beside the text of `holder`. */
  part(frame: Frame, holder: Frame): void {
    if (this.declarations.captures.length > 0) this.declarations.write(' ', holder.silences);
    if (frame.context & Context.Excluded || this.hiddenSection) this.excluded.cut();
  }
}
