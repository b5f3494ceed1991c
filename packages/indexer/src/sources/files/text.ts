// biome-ignore lint/suspicious/noControlCharactersInRegex: a terminal's colour code starts with one
const COLOUR_CODE = /\x1b\[[\d;]*m/g;
/** Normalising takes quadratic time on a run of combining marks. No script needs more than a few. */
const MARK_PILE = /\p{M}(?<=\p{M}{31})\p{M}{0,999}/gu;

/** NFC, without half surrogate pairs or control characters other than tabs and line feeds. */
export function cleanLines(text: string): string {
  return text
    .replace(COLOUR_CODE, '')
    .replace(/\r\n?/g, '\n')
    .replace(/[^\P{Cc}\t\n]/gu, ' ')
    .replace(/\p{Cs}/gu, '\ufffd')
    .replace(MARK_PILE, '')
    .normalize();
}

/** Text as a `Page` holds it: clean, on one line, with single spaces. */
export function cleanText(text: string): string {
  return cleanLines(text)
    .replace(/\s{2,}|[^\S ]/g, ' ')
    .trim();
}

/** A user's value as a message may show it: short, and harmless to a terminal. */
export function quote(value: string): string {
  const text = cleanText(value.slice(0, 60)) + (value.length > 60 ? '…' : '');
  return text.includes('"') ? `'${text}'` : `"${text}"`;
}
