import { Role } from '../draft.js';
import { type Element, Trait } from '../parse/elements.js';
import { Context } from './context.js';
import { Watch } from './controls.js';
import { Look, type Tally } from './furniture.js';
import { Hint } from './hints.js';

/** What an element's start and end tags do to the text around them. */
export enum Edge {
  None,
  Word,
  Passage,
}

/** Something found in the text that may describe the page, if it turns out to be in the content. */
export interface Note {
  kind: 'tag' | 'time' | 'image' | 'definition' | 'abbreviation';
  value: string;
  /** A definition's id, or what an abbreviation stands for. */
  label: string;
  context: number;
  article: number;
  /** The block that holds or follows it. */
  block: number;
}

/** What is remembered of an open element. One is reused for all the elements at a depth. */
export class Frame {
  name = '';
  context = 0;
  weight = 1;
  /** How many of the open elements, this one included, leave their text out. See `Capture.silences`. */
  silences = 0;
  edge = Edge.None;
  depth = 0;
  parentStart = 0;
  /** Stands for the classes of the blocks from the start of the content down to this one. */
  classes = 0;
  /** The same for elements that a style sheet would make look alike: `classes`, and whether it is a paragraph. */
  style = 0;
  /** The length of the text, and the number of blocks, at its start. */
  start = 0;
  block = 0;
  role = Role.Body;
  watch = Watch.None;
  /** A note that takes the element's text. */
  note: Note | undefined = undefined;
  look = Look.Plain;
  /** Stands for its own class, or else its id. */
  boxName = 0;
  /** If it may be navigation: the page's counts at its start, to compare with those at its end. */
  tally: Tally | undefined = undefined;

  reset({ name, traits }: Element, parent: Frame, start: number): void {
    this.name = name;
    this.context = traits & Trait.Silent ? parent.context | Context.Inert : parent.context;
    this.weight = parent.weight;
    this.silences = parent.silences;
    this.edge = traits & Trait.Block && !(parent.context & Context.Inert) ? Edge.Word : Edge.None;
    this.depth = parent.depth + 1;
    this.start = start;
    this.parentStart = parent.start;
    this.classes = parent.classes;
    this.style = parent.style;
    this.role = Role.Body;
    this.watch = Watch.None;
    this.note = this.tally = undefined;
  }

  /** Takes the hash of a block's class. Classless wrappers, such as a plain `<section>`, change nothing. */
  setClass(hash: number, startsContent: boolean): void {
    const { name } = this;
    const own = hash || (name === 'header' || name === 'aside' ? name.length : 0);
    if (startsContent) this.classes = 0;
    else if (own) this.classes = Math.imul(this.classes ^ own, 0x2f0b4c47) >>> 2;
    this.style = this.classes * 2 + (name === 'p' || name === 'li' || name === 'blockquote' ? 1 : 0);
  }
}

export function edgeOf(traits: number, hints: number, frame: Frame, parent: Frame): Edge {
  const gained = frame.context & ~parent.context;
  if (gained & Context.Landmark || frame.weight !== parent.weight) return Edge.Passage;
  if (traits & Trait.Block) {
    const isWrapper = frame.name === 'div' && parent.context & (Context.Heading | Context.Term);
    return isWrapper || parent.context & (Context.OnePassage | Context.Excluded) ? Edge.Word : Edge.Passage;
  }
  if (frame.context & Context.Breadcrumb && frame.name === 'a') return Edge.Passage;
  const isBox = hints & (frame.context & Context.Code ? Hint.Line : Hint.Box);
  return traits & Trait.Gap || isBox || gained & Context.Excluded ? Edge.Word : Edge.None;
}
