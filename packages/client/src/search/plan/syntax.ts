/** Reads the query syntax. It cannot fail: whatever is not syntax is text. */
import type { Query } from '../types.js';

export type Match = NonNullable<Extract<Query, { text: string }>['match']>;

export interface Atom {
  /** As typed, and where in the query. */
  raw: string;
  start: number;
  text: string;
  negated: boolean;
  field?: string;
  /** `whole` is `^text$`. */
  match: Match | 'whole';
  quoted: boolean;
}

/** `-` or `!` before something that can be excluded. Brackets do not group, but may stand beside the sign. */
const SIGN = /\(?([-!])(?=\(?[\p{L}\p{N}_"“„'‘^])/u.source;
const FIELD = /([\p{L}_][\p{L}\p{N}_.-]{0,63}):(?=[^\s:|])/u.source;
/** A quote inside a Hebrew word marks an abbreviation, and ends no phrase. */
const QUOTED = /["“„]((?:[^"“”„]|(?<=[א-ת])"(?=[א-ת]))+)["“”]/u.source;
/** One `|` means "or", and more are text. */
const BARE = /((?:[^\s|]|\|\|+)+)/u.source;
const ATOM = new RegExp(`(?:${SIGN})?(?:${FIELD})?(\\^?)(?:${QUOTED}|${BARE})(\\$?)|\\|(?!\\|)`, 'gu');

function readAtom(found: RegExpExecArray, isName: (name: string) => boolean): Atom {
  const [raw, sign, name, caret, quoted, bare = '', dollar] = found;
  const atom: Atom = {
    raw,
    start: found.index,
    text: raw,
    negated: !!sign,
    match: 'words',
    quoted: !!quoted,
  };
  if (name && !isName(name)) {
    return {
      ...atom,
      text: sign ? raw.slice(raw.indexOf(sign) + 1) : raw,
      match: quoted ? 'phrase' : 'words',
    };
  }
  const text = quoted ?? bare;
  if (!/[\p{L}\p{N}]/u.test(text) && !quoted && !name) return atom;
  const ends = !!dollar || /[^\s$]\$$/.test(bare);
  const read = (match: Atom['match'], inner = text): Atom => ({ ...atom, field: name, text: inner, match });
  if (caret || ends) return read(caret ? (ends ? 'whole' : 'start') : 'end', text.replace(/\$$/, ''));
  if (quoted) return read('phrase');
  if (/^['‘’]/.test(text)) return read('exact', text.slice(1));
  return /[\p{L}\p{N}_]\*$/u.test(text) ? read('prefix', text.slice(0, -1)) : read('words');
}

/** Gives groups that must all match, each of atoms of which one must. `isName` knows fields and filters. */
export function parseQuery(text: string, isName: (name: string) => boolean): Atom[][] {
  const groups: Atom[][] = [];
  let joins = false;
  for (const found of text.matchAll(ATOM)) {
    if (found[0] === '|') joins = groups.length > 0;
    else {
      const atom = readAtom(found as RegExpExecArray, isName);
      if (joins) groups[groups.length - 1].push(atom);
      else groups.push([atom]);
      joins = false;
    }
  }
  return groups;
}
