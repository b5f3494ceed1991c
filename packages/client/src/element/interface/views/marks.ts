import { html } from 'lit/html.js';
import type { Range } from '../../../search/types.js';

/** Cuts a text at its ranges, and passes each match through `wrap`. */
function split<T>(text: string, ranges: Range[], wrap: (match: string) => T): (string | T)[] {
  const parts: (string | T)[] = [];
  let done = 0;
  for (const [start, end] of ranges) {
    if (start < done) continue;
    parts.push(text.slice(done, start), wrap(text.slice(start, end)));
    done = end;
  }
  return [...parts, text.slice(done)];
}

export const marked = (text: string, ranges: Range[]) =>
  split(text, ranges, (match) => html`<mark part="mark">${match}</mark>`);

/** The same as nodes, for markup of the site's own. */
export function markedNodes(text: string, ranges: Range[]): DocumentFragment {
  const fragment = new DocumentFragment();
  fragment.append(
    ...split(text, ranges, (match) => {
      const mark = document.createElement('mark');
      mark.part.add('mark');
      mark.append(match);
      return mark;
    }),
  );
  return fragment;
}
