import { decodeHTMLAttribute } from 'entities';
import type { Source } from '../../../common/code-units.js';
import { nameFinder } from './names.js';

const COMMON = [
  'id',
  'class',
  'href',
  'name',
  'role',
  'rel',
  'style',
  'hidden',
  'aria-hidden',
  'aria-label',
  'aria-controls',
  'aria-expanded',
  'data-lang',
  'data-language',
];
const OVERRIDES = [
  'body',
  'ignore',
  'weight',
  'meta',
  'default-meta',
  'filter',
  'sort',
  'index-attrs',
].flatMap((name) => [`data-search-${name}`, `data-pagefind-${name}`]);
/** The attributes by which other search tools leave an element out, each with the value that it needs, if any. */
const OPT_OUTS: [name: string, value?: string][] = [
  ['data-search-exclude'], // Material for MkDocs
  ['data-elastic-exclude'],
  ['data-swiftype-index', 'false'],
  ['data-addsearch', 'exclude'],
];

/** Whether an element has one of those. `get` gives an attribute's value, in HTML or in Markdown's raw HTML. */
export const hasOptOut = (get: (name: string) => string | undefined): boolean =>
  OPT_OUTS.some(([name, wanted]) => {
    const value = get(name)?.trim().toLowerCase();
    return wanted ? value === wanted : value !== undefined && value !== 'false';
  });

const findAttribute = nameFinder([...COMMON, ...OVERRIDES, ...OPT_OUTS.map(([name]) => name)]);

/** The attributes that are looked at on every element, in the order above, as bits of `Attributes.present`. */
export enum Attr {
  Id = 1 << 0,
  Class = 1 << 1,
  Href = 1 << 2,
  Name = 1 << 3,
  Role = 1 << 4,
  Rel = 1 << 5,
  Style = 1 << 6,
  Hidden = 1 << 7,
  AriaHidden = 1 << 8,
  AriaLabel = 1 << 9,
  AriaControls = 1 << 10,
  AriaExpanded = 1 << 11,
  DataLang = 1 << 12,
  DataLanguage = 1 << 13,
  /** Any `data-search-*` or `data-pagefind-*` attribute that has a meaning, or another tool's opt-out. */
  Override = 1 << 14,
}

/** The attributes of the start tag being read, kept as offsets into the page until a value is asked for. */
export class Attributes {
  present = 0;
  /** Four numbers for each attribute: where its name, then its value, start and end. */
  private readonly offsets: number[] = [];
  private length = 0;
  /** Where in `offsets` each common attribute is. */
  private readonly places = COMMON.map(() => 0);

  constructor(readonly source: Source) {}

  clear(): void {
    this.present = 0;
    this.length = 0;
  }

  addName(start: number, end: number): void {
    const { offsets, length } = this;
    const known = findAttribute(this.source.units, start, end);
    if (known >= COMMON.length) this.present |= Attr.Override;
    else if (known >= 0 && !(this.present & (1 << known))) {
      this.present |= 1 << known;
      this.places[known] = length;
    }
    offsets[length] = start;
    offsets[length + 1] = end;
    offsets[length + 2] = end;
    offsets[length + 3] = end;
    this.length += 4;
  }

  addValue(start: number, end: number): void {
    this.offsets[this.length - 2] = start;
    this.offsets[this.length - 1] = end;
  }

  /** Where the undecoded value of a common attribute starts. It must be present. */
  start(bit: Attr): number {
    return this.offsets[this.placeOf(bit) + 2];
  }

  end(bit: Attr): number {
    return this.offsets[this.placeOf(bit) + 3];
  }

  /** A number that stands for the value of a common attribute; 0 when it is absent. */
  hash(bit: Attr): number {
    if (!(this.present & bit)) return 0;
    const { units } = this.source;
    let hash = 0;
    for (let at = this.start(bit), end = this.end(bit); at < end; at++)
      hash = Math.imul(hash ^ units[at], 0x01000193);
    return hash;
  }

  /** The value of a common attribute; empty when it is absent. */
  value(bit: Attr): string {
    return this.present & bit ? this.valueAt(this.placeOf(bit)) : '';
  }

  /** The value of any attribute, by its name in lower case. */
  get(name: string): string | undefined {
    const { source, offsets } = this;
    for (let place = 0; place < this.length; place += 4) {
      const start = offsets[place];
      const end = offsets[place + 1];
      if (end - start === name.length && source.text.slice(start, end).toLowerCase() === name) {
        return this.valueAt(place);
      }
    }
    return undefined;
  }

  private placeOf(bit: Attr): number {
    return this.places[31 - Math.clz32(bit)];
  }

  private valueAt(place: number): string {
    const value = this.source.text.slice(this.offsets[place + 2], this.offsets[place + 3]);
    return value.includes('&') ? decodeHTMLAttribute(value) : value;
  }
}
