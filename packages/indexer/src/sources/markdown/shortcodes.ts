import { DIAGRAM } from './not-prose.js';
import { escapeHtml, type Stash } from './stash.js';

/** The arguments of a shortcode, and the props of a component, that a reader sees. */
export const PROSE_ARGUMENTS = ['title', 'label', 'summary', 'caption', 'description'];

/** On the element that holds such arguments. In a heading they are a badge, and no part of its name. */
export const ARGUMENTS_ATTRIBUTE = 'data-markdown-arguments';

const ARGUMENT = new RegExp(`(?<![\\w-])(?:${PROSE_ARGUMENTS.join('|')}) ?= ?(?:"([^"]*)"|'([^']*)')`, 'g');

// No pattern reads past the next opening mark, so marks that never close cost linear time.

/** Hugo's way to show a shortcode and not run it: comment marks inside its braces. */
const ESCAPED = /\{\{([<%])\/\*((?:(?!\{\{[<%]\/\*)[\s\S]){0,4000}?)\*\/([>%])\}\}/g;
const HUGO = /\{\{[<%](?=[\s/]{0,40}\w)(?:(?!\{\{[<%])[\s\S]){0,4000}?[>%]\}\}/g;
const LIQUID_TAG = /\{%(?:(?!\{%|\n\n)[^`]){0,4000}?%\}/g;
const LIQUID_VALUE = /\{\{-?[ \t]*(?=[a-z_"'])[^{}`\n]*\}\}/gi;
/** A mark's name, and whether it closes a pair, as in `{{< /note >}}` and `{% endif %}`. */
const PAIR = /^\{\{?[<%]-?\s*(\/\s*|end)?([\w-]+)/;

const HOLDS_CODE = /^(?:highlight|code(?:block|-[\w-]+)?)$/;

/**
 * Takes Hugo's shortcodes and the tags of Liquid, Nunjucks and Markdoc out of the text, and leaves what they
 * enclose. A code sample keeps them, but for a bare `{{% version %}}`, with which Hugo fills in a value.
 */
export function hideShortcodes(source: string, stash: Stash, isMdx: boolean): string {
  if (!/\{[{%]/.test(source)) return source;
  let text = source.replace(ESCAPED, (_, open, inner, close) => {
    const shown = `{{${open}${inner}${close}}}`;
    return stash.put(shown, escapeHtml(shown));
  });
  text = hideMarks(text, HUGO, stash, (mark) => (isMdx || !/^\{\{%[\w\s-]+%\}\}$/.test(mark) ? mark : ''));
  text = hideMarks(text, LIQUID_TAG, stash, (mark) => (/^\{%-?\s*(?:end)?raw\b/.test(mark) ? '' : mark));
  // In MDX, double braces are an object.
  return isMdx ? text : text.replace(LIQUID_VALUE, (mark) => stash.put(mark));
}

/** `inCode` gives what a mark reads as inside a code sample. */
function hideMarks(text: string, pattern: RegExp, stash: Stash, inCode: (mark: string) => string): string {
  const marks = Array.from(text.matchAll(pattern), ({ 0: source, index }) => {
    const [, closes, name = ''] = PAIR.exec(source) ?? [];
    return { source, name, isClosing: Boolean(closes), start: index, end: index + source.length };
  });
  // Pairs each opening mark with the next of its name, if that one closes. Both are by their index in `marks`.
  const closers = new Map<number, number>();
  const open = new Map<string, number>();
  for (const [index, { name, isClosing }] of marks.entries()) {
    if (isClosing) closers.set(open.get(name) ?? -1, index);
    open.set(name, isClosing ? -1 : index);
  }

  let result = '';
  let at = 0;
  for (const [index, { source, name, start, end }] of marks.entries()) {
    if (start < at) continue;
    result += text.slice(at, start);
    const closer = marks[closers.get(index) ?? -1];
    const isUnseen = name === 'comment' || DIAGRAM.test(name);
    if (closer && (isUnseen || HOLDS_CODE.test(name))) {
      const inner = text.slice(end, closer.start);
      const tag = inner.includes('\n') ? 'pre' : 'code';
      const html = isUnseen ? '' : `<${tag}>${escapeHtml(stash.asCode(inner))}</${tag}>`;
      result += stash.put(inCode(source) + inner + inCode(closer.source), html);
      at = closer.end;
    } else if (closer && name === 'raw') {
      const inner = text.slice(end, closer.start);
      const shown = (mark: string) => stash.put(mark, escapeHtml(mark));
      result += inner.replace(LIQUID_TAG, shown).replace(LIQUID_VALUE, shown);
      at = closer.end;
    } else {
      const prose = Array.from(source.matchAll(ARGUMENT), (match) => escapeHtml(match[1] ?? match[2]));
      const isAlone = /^\n?$/.test(text.slice(end, end + 1)) && (start === 0 || text[start - 1] === '\n');
      const gap = isAlone ? '<hr>' : ' ';
      result += stash.put(
        inCode(source),
        prose.length ? `<span ${ARGUMENTS_ATTRIBUTE}>${gap}${prose.join(gap)}${gap}</span>` : gap,
      );
      at = end;
    }
  }
  return result + text.slice(at);
}
