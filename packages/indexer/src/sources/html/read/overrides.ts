import { quote } from '../../files/text.js';
import { type Attributes, hasOptOut } from '../parse/attributes.js';
import { MarkupError } from '../parse/tree.js';
import { Context } from './context.js';
import { cleanValue } from './text.js';

const KINDS = ['meta', 'default-meta', 'filter', 'sort'] as const;

/** A value that the page declares through `data-search-meta` and its like. */
export interface Declared {
  kind: (typeof KINDS)[number];
  key: string;
  value: string;
}

/** The most characters that a value takes from an element's text. */
const LONGEST_VALUE = 10_000;

const TAKES_BACK = /data-(?:swiftype-index=.?true|elastic-include|addsearch=.?include)/;

function either(attributes: Attributes, name: string): string | undefined {
  return attributes.get(`data-search-${name}`) ?? attributes.get(`data-pagefind-${name}`);
}

/** The context bits that an element's `data-search-*` and `data-pagefind-*` attributes add. */
export function contextOf(attributes: Attributes, isInContent: boolean): number {
  const own = attributes.get('data-search-ignore')?.trim().toLowerCase();
  const pagefind = attributes.get('data-pagefind-ignore')?.trim().toLowerCase();
  const body = either(attributes, 'body');
  // Frameworks write a false boolean out as "false".
  let context = body === undefined || body === 'false' ? 0 : Context.Body;
  if (own !== undefined && own !== 'false')
    context |= own === 'index' ? Context.Excluded : Context.Excluded | Context.Sealed;
  if (pagefind !== undefined && pagefind !== 'false')
    context |= pagefind === 'all' ? Context.Excluded | Context.Sealed : Context.Excluded;
  // A hosted service lets a site leave out the whole page and take its content back in.
  const optsOut =
    hasOptOut((name) => attributes.get(name)) && (isInContent || !TAKES_BACK.test(attributes.source.text));
  return optsOut ? context | Context.Excluded | Context.Sealed : context;
}

/** `all` silences even what the ignored element itself declares. */
export function ignoresItself(attributes: Attributes): boolean {
  return either(attributes, 'ignore')?.trim().toLowerCase() === 'all';
}

export function readFactor(text: string, name: string): number {
  const factor = Number(text);
  if (Number.isFinite(factor) && factor >= 0) return factor;
  throw new MarkupError(`${name} must be a number, 0 or more, but is ${quote(text)}`);
}

export function weightOf(attributes: Attributes, level: number): number | undefined {
  const own = attributes.get('data-search-weight')?.trim();
  if (own) return readFactor(own, 'data-search-weight');
  const pagefind = Number.parseFloat(attributes.get('data-pagefind-weight') ?? '');
  if (Number.isNaN(pagefind)) return undefined;
  // On a heading, Pagefind's weight replaces the heading's own, which is 7 for h1 down to 2 for h6.
  return Math.min(Math.max(pagefind, 0), 10) / (level ? 8 - level : 1);
}

/** The values of the attributes that `data-search-index-attrs` names. */
export function indexedAttributes(attributes: Attributes): string {
  const names = new Set(either(attributes, 'index-attrs')?.toLowerCase().split(',', 32));
  return [...names].map((name) => attributes.get(name.trim()) ?? '').join(' ');
}

interface Capture {
  depth: number;
  /** How many ignored elements were open. Text inside a further one is not part of the value. */
  silences: number;
  text: string;
  entries: Declared[];
}

/** Gathers declared values, some of which wait for their element's text. */
export class Declarations {
  readonly entries: Declared[] = [];
  readonly captures: Capture[] = [];

  open(attributes: Attributes, depth: number, silences: number): void {
    const waiting: Declared[] = [];
    for (const kind of KINDS) {
      for (const prefix of ['data-search-', 'data-pagefind-']) {
        const list = attributes.get(prefix + kind);
        if (list) this.readList(list, kind, attributes, waiting);
      }
    }
    if (waiting.length > 0) this.captures.push({ depth, silences, text: '', entries: waiting });
  }

  write(text: string, silences: number): void {
    const collapsed = text.replace(/\s+/g, ' ');
    for (const capture of this.captures) {
      if (capture.silences === silences && capture.text.length < LONGEST_VALUE) capture.text += collapsed;
    }
  }

  close(depth: number): void {
    const capture = this.captures.at(-1);
    if (capture?.depth !== depth) return;
    this.captures.pop();
    const value = cleanValue(capture.text.slice(0, LONGEST_VALUE));
    for (const entry of capture.entries) entry.value = value;
  }

  /** Reads `key`, `key[attribute]` and, last, `key:literal`, which may hold commas. */
  private readList(list: string, kind: Declared['kind'], attributes: Attributes, waiting: Declared[]): void {
    const items = list.split(',');
    for (const [index, item] of items.entries()) {
      const cut = item.search(/[:[]|$/);
      const entry = { kind, key: cleanValue(item.slice(0, cut)), value: '' };
      if (entry.key) this.entries.push(entry);
      if (item[cut] === ':') {
        entry.value = cleanValue(
          items
            .slice(index)
            .join(',')
            .slice(cut + 1),
        );
        return;
      }
      if (cut === item.length) waiting.push(entry);
      else {
        const name = item.slice(cut + 1).split(']')[0];
        entry.value = cleanValue(attributes.get(name.trim().toLowerCase()) ?? '');
      }
    }
  }
}
