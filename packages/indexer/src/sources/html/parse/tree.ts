import type { Attributes } from './attributes.js';
import { type Element, elementNamed } from './elements.js';

/** Receives a page as a well-formed tree: every `open` has its `close`, void elements included. */
export interface Visitor {
  /** `attributes` is valid only during the call. */
  open(element: Element, attributes: Attributes): void;
  close(): void;
  /** Offsets into the page. Entities are not decoded. */
  text(start: number, end: number): void;
}

/** Something wrong at the tag being read. `Walker.line` says where that is. */
export class MarkupError extends Error {}

/** An open element. Depths count from 1, and 0 stands for none. */
export class Level {
  element = elementNamed('html');
  /** The depth of the next outer element of the same name. */
  outer = 0;
  /** The depths of the nearest elements, itself included, with `Trait.Block` and with `Trait.Scope`. */
  block = 0;
  scope = 0;
  /** Its end tag came too early, as `</b>` does in `<b><p>x</b></p>`, so it closes when the block in it does. */
  overdue = false;
}
