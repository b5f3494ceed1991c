/** Takes out the TeX that MathJax or KaTeX turns into a formula once the page is open. */

/** The first three capture what is between their delimiters. Lengths are bounded, so that a stray one costs little. */
const FORMULA = new RegExp(
  [
    /\\\[(.{1,2000}?)\\\]/,
    /\\\((.{1,500}?)\\\)/,
    /\$\$([^$]{1,2000})\$\$/,
    /\\begin\{(?<name>\w+\*?)\}.{1,2000}?\\end\{\k<name>\}/,
    // Single dollars need a command between them, or they may be two prices.
    /\$(?=\S)[^$\n\\]{0,200}\\[a-z][^$\n]{0,200}(?<=\S)\$(?!\d)/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'gis',
);
const COMMAND = /\\[a-z]/i;

/** `isFormula` says that the markup calls all of the text one. A formula with no commands, such as `n`, reads as it is. */
export function withoutTex(text: string, isFormula: boolean): string {
  const rest = text.replace(FORMULA, (_, display, inline, dollars) => {
    const inside = display ?? inline ?? dollars;
    return inside === undefined || COMMAND.test(inside) ? ' ' : inside;
  });
  if (isFormula && COMMAND.test(rest)) return ' ';
  // Markdown may have put tags inside a formula, which leaves pieces of it without their delimiters.
  return /\\[a-z]{2,20}\{/i.test(rest) ? rest.replace(/(?<!\S)(?=\S{0,200}(?:\\|\$\$))\S+/g, '') : rest;
}
