import { printParseErrorCode, visit } from 'jsonc-parser';
import { BuildError } from '../../common/errors.js';
import { lineAt } from './faults.js';
import { quote } from './text.js';

const CAUSES: Record<string, string> = {
  PropertyNameExpected: 'expected a key in double quotes',
  ValueExpected: 'expected a value',
  ColonExpected: 'expected a colon',
  CommaExpected: 'expected a comma',
  CloseBraceExpected: 'expected "}"',
  CloseBracketExpected: 'expected "]"',
  EndOfFileExpected: 'expected nothing more',
  InvalidCommentToken: 'comments are not allowed',
  UnexpectedEndOfString: 'a string is not closed on its line',
  InvalidEscapeCharacter: 'a backslash in a string must be doubled',
  InvalidCharacter: 'a tab or control character in a string must be escaped',
};

/** Strict JSON. `firstLine` is the line of the file on which `text` starts. */
export function parseJson(text: string, file: string, firstLine = 1): unknown {
  const json = text.replace(/^\ufeff/, '');
  try {
    return JSON.parse(json);
  } catch {
    const { offset, cause } = locate(json);
    throw new BuildError({
      file,
      line: firstLine - 1 + lineAt(json, offset),
      cause: `invalid JSON: ${cause}`,
    });
  }
}

/** `JSON.parse` gives no position for many faults, so a slower parser finds the first one. */
function locate(json: string): { offset: number; cause: string } {
  if (!json.trim()) return { offset: 0, cause: 'it is empty' };
  let fault = { offset: 0, cause: 'it is nested too deeply, or has a stray character' };
  try {
    const onError = (code: number, offset: number, length: number) => {
      const cause = CAUSES[printParseErrorCode(code)] ?? 'unexpected text';
      fault = length
        ? { offset, cause: `${cause}, at ${quote(json.slice(offset, offset + length))}` }
        : { offset: json.trimEnd().length, cause: `${cause}, but the text ends` };
      throw fault;
    };
    visit(json, { onError }, { disallowComments: true });
  } catch {
    // Stopped at the first fault, or by the depth of the stack.
  }
  return fault;
}
