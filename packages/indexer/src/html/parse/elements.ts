import { nameFinder } from './names.js';

/** Starts and ends a passage. */
export const BLOCK = 1;
/** Parts words without ending the passage. */
export const GAP = 2;
/** Has no end tag. */
export const VOID = 4;
/** Its content is not text that a visitor reads. */
export const SILENT = 8;
/** Its start tag ends an open `<p>`. */
export const ENDS_P = 16;
/** End tags inside it cannot close elements outside it. */
export const SCOPE = 32;
/** May come before `<body>`. */
export const METADATA = 64;
/** SVG or MathML, where `/>` closes an element. */
export const FOREIGN = 128;
export const TABLE_PART = 256;
export const MONOSPACED = 512;

export interface Element {
  /** Numbers the names of a page without gaps. */
  id: number;
  name: string;
  traits: number;
  /** 1 to 6 for a heading, else 0. */
  level: number;
}

const NAMES_BY_TRAITS: [number, string][] = [
  [
    0,
    'a abbr acronym b bdi bdo big cite data del dfn em font i ins label mark nobr output picture q rb ruby',
  ],
  [0, 's slot small span strike strong sub sup time u var'],
  [MONOSPACED, 'code kbd samp tt'],
  [BLOCK, 'body html legend'],
  [BLOCK | METADATA, 'head'],
  [BLOCK | ENDS_P, 'address article aside blockquote center dd details dialog dir div dl dt fieldset'],
  [BLOCK | ENDS_P, 'figcaption figure footer form h1 h2 h3 h4 h5 h6 header hgroup li main menu nav ol p'],
  [BLOCK | ENDS_P, 'search section summary ul'],
  [BLOCK | ENDS_P | MONOSPACED, 'listing pre xmp'],
  [BLOCK | ENDS_P | VOID, 'hr'],
  [BLOCK | ENDS_P | SCOPE | TABLE_PART, 'table'],
  [BLOCK | TABLE_PART, 'colgroup tbody tfoot thead tr'],
  [BLOCK | TABLE_PART | SCOPE, 'caption td th'],
  [GAP, 'button'],
  [GAP | VOID, 'area br col embed frame img input'],
  [VOID, 'param source track wbr'],
  [VOID | METADATA, 'base link meta'],
  [SILENT, 'annotation annotation-xml optgroup option rp rt'],
  [SILENT | GAP, 'audio canvas datalist iframe meter noembed noframes object progress select textarea video'],
  [SILENT | METADATA, 'script style title'],
  [SILENT | METADATA | SCOPE, 'noscript template'],
  [SILENT | GAP | FOREIGN, 'svg'],
  [GAP | FOREIGN, 'math'],
];

export const ELEMENTS: Element[] = NAMES_BY_TRAITS.flatMap(([traits, names]) =>
  names.split(' ').map((name) => ({ name, traits })),
).map(({ name, traits }, id) => ({ id, name, traits, level: /^h\d$/.test(name) ? Number(name[1]) : 0 }));

export const findElement = nameFinder(ELEMENTS.map(({ name }) => name));

export function elementNamed(name: string): Element {
  return ELEMENTS[findElement(name, 0, name.length)];
}
