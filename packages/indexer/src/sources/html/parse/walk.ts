import type { Source } from '../../../common/code-units.js';
import { lineAt } from '../../files/faults.js';
import { quote } from '../../files/text.js';
import { MAX_DEPTH } from '../../limits.js';
import { Attributes } from './attributes.js';
import { ELEMENTS, type Element, elementNamed, findElement, SHADOW_ROOT, Trait } from './elements.js';
import { type TokenSink, tokenize } from './tokens.js';
import { Level, MarkupError, type Visitor } from './tree.js';

const [A, BODY, BR, BUTTON, DD, DL, DT, H1, H6, HEAD, HTML, LI, OL, P, RP, RT, UL] =
  'a body br button dd dl dt h1 h6 head html li ol p rp rt ul'.split(' ').map(elementNamed);
const [OPTION, TABLE, TBODY, TD, TFOOT, TH, THEAD, TR] = 'option table tbody td tfoot th thead tr'
  .split(' ')
  .map(elementNamed);
const XHTML = /^\s*<\?xml|<html[^>]* xmlns=/i;
const NO_ATTRIBUTES = new Attributes({ text: '', units: new Uint16Array(1) });

/**
 * Turns tokens into a tree, supplying the tags that HTML lets authors leave out.
 * htmlparser2's own Parser builds strings and an object for every tag, and lets unclosed inline tags pile up.
 */
export class Walker implements TokenSink {
  private readonly attributes: Attributes;
  private readonly levels = [new Level()];
  private depth = 0;
  /** By element id, the depth of the innermost open element of that name. */
  private readonly innermost = ELEMENTS.map(() => 0);
  private readonly unknown = new Map<string, Element>();
  private element = HTML;
  private position = 0;
  private foreign = 0;
  private inBody = false;

  constructor(
    private readonly source: Source,
    private readonly visitor: Visitor,
  ) {
    this.attributes = new Attributes(source);
  }

  run(): void {
    tokenize(this.source, this);
    this.closeFrom(1);
  }

  /** The line of the last start tag. */
  get line(): number {
    return lineAt(this.source.text, this.position);
  }

  startTag(start: number, end: number): boolean {
    this.position = start;
    this.element = this.elementAt(start, end);
    this.attributes.clear();
    return (this.element.traits & Trait.RawText) !== 0;
  }

  attributeName(start: number, end: number): void {
    this.attributes.addName(start, end);
  }

  attributeValue(start: number, end: number): void {
    this.attributes.addValue(start, end);
  }

  startTagEnd(isSelfClosing: boolean): void {
    const element = this.isShadowRoot() ? SHADOW_ROOT : this.element;
    // An SVG image or formula that was left open ends at the next block.
    if (this.foreign && element.traits & Trait.Block && !this.innermostNamed('foreignobject')) {
      while (this.foreign) this.pop();
    }
    if (!this.inBody) this.beforeBody(element);
    if (element.traits & Trait.Block) this.closeImpliedBlocks(element);
    else this.closeImpliedInlines(element);
    this.push(element, this.attributes);
    if (element.traits & Trait.Void || (isSelfClosing && this.mayCloseItself(element))) this.pop();
  }

  endTag(start: number, end: number): void {
    const element = this.elementAt(start, end);
    const top = this.levels[this.depth];
    if (element === BODY || element === HTML) return;
    const depth = element.level ? this.innermostHeading() : this.innermost[element.id];
    if (element.traits & Trait.TablePart) {
      if (depth >= this.innermost[TABLE.id]) this.closeFrom(depth);
    } else if (depth > 0 && depth >= top.scope) {
      if (element.traits & (Trait.Block | Trait.Scope | Trait.Foreign | Trait.Gap) || depth > top.block)
        this.closeFrom(depth);
      else this.levels[depth].overdue = true;
    } else if (element === P || element === BR) {
      this.push(element, NO_ATTRIBUTES);
      this.pop();
    }
    while (this.levels[this.depth].overdue) this.pop();
  }

  text(start: number, end: number): void {
    if (!this.inBody && this.inPreamble()) {
      if (this.source.text.slice(start, end).trim() === '') return;
      this.beforeBody(P);
    }
    this.visitor.text(start, end);
  }

  isInForeignContext(): boolean {
    return this.foreign > 0;
  }

  private isShadowRoot(): boolean {
    const { element, attributes } = this;
    return (
      element.id === SHADOW_ROOT.id && !!(attributes.get('shadowrootmode') ?? attributes.get('shadowroot'))
    );
  }

  /** HTML ignores the slash in `<div/>`. But `<script/>` is always XHTML's, and would swallow the page. */
  private mayCloseItself({ traits }: Element): boolean {
    return this.foreign > 0 || (traits & Trait.Silent) !== 0 || XHTML.test(this.source.text.slice(0, 500));
  }

  private elementAt(start: number, end: number): Element {
    const known = findElement(this.source.units, start, end);
    if (known >= 0) return ELEMENTS[known];
    const name = this.source.text.slice(start, end).toLowerCase();
    let element = this.unknown.get(name);
    if (!element) {
      // Custom elements are nearly always styled as boxes.
      element = {
        id: this.innermost.push(0) - 1,
        name,
        traits: name.includes('-') ? Trait.Gap : 0,
        level: 0,
      };
      this.unknown.set(name, element);
    }
    return element;
  }

  private innermostNamed(name: string): number {
    const element = this.unknown.get(name);
    return element ? this.innermost[element.id] : 0;
  }

  /** Any heading's end tag closes any heading. */
  private innermostHeading(): number {
    let depth = 0;
    for (let id = H1.id; id <= H6.id; id++) depth = Math.max(depth, this.innermost[id]);
    return depth;
  }

  private inPreamble(): boolean {
    const { element } = this.levels[this.depth];
    return element === HTML || element === HEAD;
  }

  /** Supplies `<html>` and `<body>`, so that selectors find them on minified pages too. */
  private beforeBody(element: Element): void {
    if (element === HTML) return;
    if (this.depth === 0) this.push(HTML, NO_ATTRIBUTES);
    if (element !== BODY && (element.traits & Trait.Metadata || !this.inPreamble())) return;
    this.closeFrom(2);
    this.inBody = true;
    if (element !== BODY) this.push(BODY, NO_ATTRIBUTES);
  }

  private closeImpliedBlocks(element: Element): void {
    const open = this.innermost;
    if (element.traits & Trait.EndsP) this.closeInside(open[P.id], open[BUTTON.id]);
    if (element === LI) this.closeInside(open[LI.id], Math.max(open[UL.id], open[OL.id]));
    else if (element === DT || element === DD)
      this.closeInside(Math.max(open[DT.id], open[DD.id]), open[DL.id]);
    else if (element.level && this.levels[this.depth].element.level) this.pop();
    else if (element.traits & Trait.TablePart && element !== TABLE && open[TABLE.id])
      this.enterTable(element);
  }

  /** Closes what is open in the parent that a row, cell or row group belongs to. */
  private enterTable(element: Element): void {
    const open = this.innermost;
    const table = open[TABLE.id];
    const group = Math.max(open[TBODY.id], open[THEAD.id], open[TFOOT.id]);
    const isCell = element === TD || element === TH;
    if (isCell && open[TR.id] > table) this.closeFrom(open[TR.id] + 1);
    else if ((isCell || element === TR) && group > table) this.closeFrom(group + 1);
    else {
      this.closeFrom(table + 1);
      if (isCell || element === TR) this.push(TBODY, NO_ATTRIBUTES);
    }
  }

  private closeImpliedInlines(element: Element): void {
    const top = this.levels[this.depth];
    if (element === A || element === OPTION) this.closeInside(this.innermost[element.id], top.block);
    else if ((element === RT || element === RP) && (top.element === RT || top.element === RP)) this.pop();
  }

  /** Closes the element at `depth` if it lies inside `limit` and the current scope. */
  private closeInside(depth: number, limit: number): void {
    if (depth > limit && depth > this.levels[this.depth].scope) this.closeFrom(depth);
  }

  private closeFrom(depth: number): void {
    while (depth > 0 && this.depth >= depth) this.pop();
  }

  private push(element: Element, attributes: Attributes): void {
    const parent = this.levels[this.depth];
    const depth = ++this.depth;
    if (depth > MAX_DEPTH) {
      throw new MarkupError(
        `elements are nested more than ${MAX_DEPTH} deep, at ${quote(element.name)}. Is an end tag missing?`,
      );
    }
    if (depth === this.levels.length) this.levels.push(new Level());
    const level = this.levels[depth];
    level.element = element;
    level.outer = this.innermost[element.id];
    level.block = element.traits & Trait.Block ? depth : parent.block;
    level.scope = element.traits & Trait.Scope ? depth : parent.scope;
    level.overdue = false;
    this.innermost[element.id] = depth;
    if (element.traits & Trait.Foreign) this.foreign++;
    this.visitor.open(element, attributes);
  }

  private pop(): void {
    const { element, outer } = this.levels[this.depth--];
    this.innermost[element.id] = outer;
    if (element.traits & Trait.Foreign) this.foreign--;
    this.visitor.close();
  }
}
