import { isHeading, type Line, Role } from '../draft.js';
import { cleanValue, hasWord } from './text.js';

const LONGEST_NAME = 100;
const LONGEST_SIGNATURE = 2000;
/** The name in a signature such as `static int parse(text)`; not a plural such as `file(s)`. */
const CALL = /^(?:[\w*]+ ){0,3}\**([\w$.:]{2,100})\((?!e?s\))/;
const NAME_CHARACTER = /[\p{L}\p{N}_$]/u;

/**
 * Adds a line, giving the name that it defines a line of its own where the markup shows which it is.
 * `code` is the text of the `<code>` that the line starts with.
 */
export function addLine(lines: Line[], line: Line, code: string): void {
  const { text, role } = line;
  const name = role === Role.Body || text.length > LONGEST_SIGNATURE ? '' : definedName(line, code);
  if (!name) {
    // "Author:" labels a field, and defines nothing.
    const isLabel =
      role === Role.Term && !line.anchor && (text.length > LONGEST_NAME * 2 || text.endsWith(':'));
    if (role === Role.RowHead || isLabel) {
      lines.push({ ...line, role: Role.Body, anchor: '' });
    } else lines.push(line);
    return;
  }
  lines.push({ ...line, role: Role.Term, text: name });
  const rest = text.startsWith(name) ? text.slice(name.length).trimStart() : text;
  if (hasWord(rest)) lines.push({ ...line, role: Role.Body, anchor: '', text: rest });
}

function definedName({ text, role, anchor }: Line, code: string): string {
  if (role !== Role.RowHead && anchor.includes('.')) {
    // A heading is left whole unless it is plainly a signature.
    const name = role === Role.H1 ? '' : nameFromAnchor(text, anchor, isHeading(role));
    if (name || isHeading(role)) return name;
  }
  if (isHeading(role)) return '';
  if (!code || code.length > LONGEST_NAME) return role === Role.Term ? (CALL.exec(text)?.[1] ?? '') : '';
  const rest = text.slice(code.length).trimStart();
  if (rest !== '' && !rest.startsWith('(')) return '';
  return role === Role.Term || /\p{L}/u.test(code) ? code : '';
}

/**
 * API references give a signature an id such as `json.Decoder.decode` or `method.push-1`. Its last part is looked
 * for in the text: `decode(s)` gives `Decoder.decode`, and `pub fn push(&self)` gives `push`.
 */
function nameFromAnchor(text: string, anchor: string, mustBeCalled: boolean): string {
  const segments = anchor.replace(/-\d+$/, '').split('.');
  const last = segments.at(-1) ?? '';
  if (!/^[\p{L}_$][\p{L}\p{N}_$]*$/u.test(last)) return '';
  for (let at = text.indexOf(last); at >= 0; at = text.indexOf(last, at + 1)) {
    const end = at + last.length;
    if (NAME_CHARACTER.test(text[at - 1] ?? '') || /^\.?[\p{L}\p{N}_$]/u.test(text.slice(end, end + 2)))
      continue;
    if (mustBeCalled && text[end] !== '(' && text[end] !== '<') continue;
    let start = at;
    while (start > 0 && (text[start - 1] === '.' || NAME_CHARACTER.test(text[start - 1]))) start--;
    const owner = segments.at(-2) ?? '';
    const isMember = start === at && /^\p{Lu}/u.test(owner) && !last.startsWith(owner);
    return isMember ? cleanValue(`${owner}.${last}`) : text.slice(start, end);
  }
  return '';
}
