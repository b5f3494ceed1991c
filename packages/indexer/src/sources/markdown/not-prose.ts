/** The source of diagrams and formulas, which a visitor sees as a picture and never as words. */
import type { Stash } from './stash.js';

/** A code block's language, a shortcode's name or an element's class. A `latex` block is shown as code. */
export const DIAGRAM = /^(?:mermaid|plantuml|puml|graphviz|goat|d2|math|katex|mathjax|arithmatex)$/i;

/** No formula holds a backtick or a blank line, so a stray mark cannot take the prose after it. */
const INSIDE = /(?:(?!\n[ \t]*\n)[^`$]){1,4000}?/.source;
const DISPLAYED = new RegExp(`(?<![\\\\$])\\$\\$${INSIDE}\\$\\$`, 'g');
const ENVIRONMENT = /^[ \t]*\\begin\{(\w+\*?)\}(?:(?!\n[ \t]*\n|\\begin\{\1\})[^`]){0,4000}?\\end\{\1\}/gm;
const BRACKETED = /\\\\?\((?:(?!\\\()[^`\n]){1,1000}?\\\)|\\\\?\[(?:(?!\\\[|\n[ \t]*\n)[^`]){1,4000}?\\\]/g;
/** As in Pandoc, no space lies inside the signs and no digit follows, which spares "from $5 to $10". */
const INLINE = /(?<![\\$\w])\$(?![\s{(])[^`$\n]{1,1000}(?<!\s)\$(?![\w{])/g;

/** A command, a power or an index. Without one, `\(see below\)` is only a pair of escaped brackets. */
const TEX = /(?<!\\)\\[a-zA-Z]{2}|\^|(?<!\\)_[{\w]/;

/** Hides TeX between `$$`, `$`, `\(` and `\[`, and in environments such as `\begin{align}`. */
export function hideFormulas(source: string, stash: Stash): string {
  if (!/[$\\]/.test(source)) return source;
  const hide = (formula: string) => stash.put(formula, ' ');
  const hideIfTex = (formula: string) => (TEX.test(formula) ? hide(formula) : formula);
  return source
    .replace(DISPLAYED, (formula) => (/^\$\$\S|[=\n]/.test(formula) ? hide(formula) : hideIfTex(formula)))
    .replace(BRACKETED, hideIfTex)
    .replace(ENVIRONMENT, hide)
    .replace(INLINE, hideIfTex);
}
