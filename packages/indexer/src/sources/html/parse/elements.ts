import { nameFinder } from './names.js';

/** What HTML says of an element, as bits. */
export enum Trait {
  /** Starts and ends a passage. */
  Block = 1 << 0,
  /** Parts words without ending the passage. */
  Gap = 1 << 1,
  /** Has no end tag. */
  Void = 1 << 2,
  /** Its content is not text that a visitor reads. */
  Silent = 1 << 3,
  /** Its start tag ends an open `<p>`. */
  EndsP = 1 << 4,
  /** End tags inside it cannot close elements outside it. */
  Scope = 1 << 5,
  /** May come before `<body>`. */
  Metadata = 1 << 6,
  /** SVG or MathML, where `/>` closes an element. */
  Foreign = 1 << 7,
  TablePart = 1 << 8,
  Monospaced = 1 << 9,
  /** Tags inside it are text. */
  RawText = 1 << 10,
}

export interface Element {
  /** A small number for the name, so that arrays can be indexed by it. */
  id: number;
  name: string;
  traits: number;
  /** 1 to 6 for a heading, else 0. */
  level: number;
}

const NAMES_BY_TRAITS: [number, string][] = [
  [0, 'a abbr acronym b bdi bdo big cite data del dfn em font i ins mark nobr output picture q rb ruby'],
  [0, 's slot small span strike strong sub sup time u var'],
  [Trait.Monospaced, 'code kbd samp tt'],
  [Trait.Block, 'body html legend'],
  [Trait.Block | Trait.Metadata, 'head'],
  [
    Trait.Block | Trait.EndsP,
    'address article aside blockquote center dd details dialog dir div dl dt fieldset',
  ],
  [
    Trait.Block | Trait.EndsP,
    'figcaption figure footer form h1 h2 h3 h4 h5 h6 header hgroup li main menu nav ol p',
  ],
  [Trait.Block | Trait.EndsP, 'search section summary ul'],
  [Trait.Block | Trait.EndsP | Trait.Monospaced, 'listing pre'],
  [Trait.Block | Trait.EndsP | Trait.Monospaced | Trait.RawText, 'xmp'],
  [Trait.RawText, 'plaintext'],
  [Trait.Block | Trait.EndsP | Trait.Void, 'hr'],
  [Trait.Block | Trait.EndsP | Trait.Scope | Trait.TablePart, 'table'],
  [Trait.Block | Trait.TablePart, 'colgroup tbody tfoot thead tr'],
  [Trait.Block | Trait.TablePart | Trait.Scope, 'caption td th'],
  [Trait.Gap, 'button label'],
  [Trait.Gap | Trait.Void, 'area br col embed frame img input'],
  [Trait.Void, 'param source track wbr'],
  [Trait.Void | Trait.Metadata, 'base link meta'],
  [Trait.Silent, 'annotation annotation-xml optgroup option rp rt'],
  [Trait.Silent | Trait.Gap, 'audio canvas datalist meter object progress select video'],
  [Trait.Silent | Trait.Gap | Trait.RawText, 'iframe noembed noframes textarea'],
  [Trait.Silent | Trait.Metadata | Trait.RawText, 'script style title'],
  [Trait.Silent | Trait.Metadata | Trait.Scope, 'noscript template'],
  [Trait.Silent | Trait.Gap | Trait.Foreign, 'svg'],
  [Trait.Gap | Trait.Foreign, 'math'],
];

/** V8 interns an object's keys, so a name taken from here compares with `=== 'div'` by its address alone. */
const TRAITS_BY_NAME: Record<string, number> = Object.fromEntries(
  NAMES_BY_TRAITS.flatMap(([traits, names]) => names.split(' ').map((name) => [name, traits])),
);

export const ELEMENTS: Element[] = Object.entries(TRAITS_BY_NAME).map(([name, traits], id) => ({
  id,
  name,
  traits,
  level: /^h\d$/.test(name) ? Number(name[1]) : 0,
}));

export const findElement = nameFinder(ELEMENTS.map(({ name }) => name));

export function elementNamed(name: string): Element {
  return ELEMENTS.find((element) => element.name === name) as Element;
}

/** What a `<template shadowrootmode>` is read as: a browser shows its content in place. */
export const SHADOW_ROOT: Element = { ...elementNamed('template'), traits: Trait.Gap | Trait.Scope };
