/** Groups a text's tokens by word. */
import type { Analyzer } from '../../text/analyzer.js';
import { isUnspaced, NAME, type Token, WORD } from '../../text/scan.js';

/** One word of a query. In `Cart.addItem`, the second has the parts `add` and `Item`, and the whole as its name. */
export interface Unit {
  word: Token;
  parts: Token[];
  /** The dotted or hyphenated name that the word is in. */
  name?: Token;
}

export const endOf = ({ start, form }: Token): number => start + form.length;

export function unitsOf({ tokenize }: Analyzer, text: string): Unit[] {
  const units: Unit[] = [];
  let name: Token | undefined;
  for (const token of tokenize(text)) {
    if (token.level === NAME) name = token;
    else if (token.level === WORD) {
      units.push({ word: token, parts: [], name: name && token.start < endOf(name) ? name : undefined });
    } else if (!isUnspaced(token.form)) units.at(-1)?.parts.push(token);
  }
  return units;
}
