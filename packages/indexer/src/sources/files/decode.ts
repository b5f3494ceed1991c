import { constants, isUtf8 } from 'node:buffer';
import { readFileSync, statSync } from 'node:fs';
import { BuildError, type Problem } from '../../common/errors.js';
import { MAX_PAGE_BYTES } from '../limits.js';
import { isMarkdownFile } from '../markdown/extensions.js';
import { declaredEncoding, decodeAs, encodingName, markedEncoding } from './encoding.js';
import { checkSize, lineAt, readProblem } from './faults.js';

type Kind = 'html' | 'text';
type Warn = (problem: Problem) => void;

const ESCAPE = 0x1b;

/** A page has a size limit. A JSON file holds many pages, so its limit is the longest string that Node can make. */
const limitFor = (file: string, kind: Kind) =>
  kind === 'html' || isMarkdownFile(file) ? MAX_PAGE_BYTES : constants.MAX_STRING_LENGTH;

/** A file that is too large is refused unread. */
export function readBytes(file: string, kind: Kind): Buffer {
  try {
    checkSize(file, statSync(file).size, limitFor(file, kind));
    return readFileSync(file);
  } catch (error) {
    throw error instanceof BuildError ? error : new BuildError(readProblem(file, error));
  }
}

export const readText = (file: string, kind: Kind, warn?: Warn): string =>
  decodeText(readBytes(file, kind), file, kind, warn);

/**
 * Decodes by the byte-order mark, else as UTF-8, else as the file declares; it never guesses a code page.
 * Given `warn`, an HTML page with damaged bytes in a known encoding is read as a browser shows it.
 */
export function decodeText(input: Uint8Array, file: string, kind: Kind, warn?: Warn): string {
  checkSize(file, input.length, limitFor(file, kind));
  const bytes = Buffer.from(input.buffer, input.byteOffset, input.length);
  const marked = markedEncoding(bytes);
  // Text in an older encoding is almost never valid UTF-8. If it is, the file was converted and kept its old declaration.
  if ((marked ?? 'utf-8') === 'utf-8' && isUtf8(bytes) && !isIso2022(bytes, kind)) {
    return bytes.toString('utf8', marked ? 3 : 0);
  }

  const label = marked ?? declaredEncoding(bytes, kind);
  if (!label) throw new BuildError(undeclared(bytes, file, kind));
  let encoding = encodingName(label);
  if (!encoding) {
    throw new BuildError({ file, cause: `its encoding, "${label}", is not supported. Save it as UTF-8` });
  }
  // The declaration was found by reading the file as ASCII, so the file cannot be in UTF-16, whatever it says.
  if (!marked && encoding.startsWith('utf-16')) encoding = 'utf-8';

  const text = decodeAs(bytes, encoding);
  const damage = text.indexOf('\ufffd');
  if (damage < 0 || isValid(bytes, encoding)) return text;
  const cause = `has bytes that are not valid ${encoding.toUpperCase()}, the encoding that it declares`;
  const problem = { file, line: lineAt(text, damage), cause };
  if (kind !== 'html' || !warn) throw new BuildError(problem);
  warn(problem);
  return text;
}

/** The one legacy encoding that is also valid UTF-8: it shifts by escape sequences. */
function isIso2022(bytes: Buffer, kind: Kind): boolean {
  return bytes.includes(ESCAPE) && encodingName(declaredEncoding(bytes, kind) ?? '') === 'iso-2022-jp';
}

function isValid(bytes: Buffer, encoding: string): boolean {
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

function undeclared(bytes: Buffer, file: string, kind: Kind): Problem {
  const text = bytes.toString();
  let fix = 'Save it as UTF-8';
  if (kind === 'html') fix += ', or declare one, such as <meta charset="windows-1252">';
  else if (isMarkdownFile(file)) fix += ', or name one in its front matter, such as "encoding: windows-1252"';
  return {
    file,
    line: lineAt(text, text.indexOf('\ufffd')),
    cause: `is not valid UTF-8, and declares no other encoding. ${fix}`,
  };
}
