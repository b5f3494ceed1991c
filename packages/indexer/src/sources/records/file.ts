import { isUtf8 } from 'node:buffer';
import { createReadStream } from 'node:fs';
import { open } from 'node:fs/promises';
import { BuildError, type Problem } from '../../common/errors.js';
import { readText } from '../files/decode.js';
import { markedEncoding } from '../files/encoding.js';
import { checkSize, readProblem } from '../files/faults.js';
import { parseJson } from '../files/json.js';
import { MAX_PAGE_BYTES } from '../limits.js';
import { recordsIn } from './shapes.js';

export type RecordEntry = { record: unknown; line: number } | { problem: Problem };

const LINE_FEED = 0x0a;
const HEAD_BYTES = 4096;

/** Reads JSON or JSON Lines, whichever the content is. A broken line does not hide the ones after it. */
export async function* readRecordsFile(file: string): AsyncGenerator<RecordEntry> {
  try {
    if (await isStreamable(file)) yield* readLines(streamLines(file), file);
    else yield* readWhole(readText(file, 'text'), file);
  } catch (error) {
    const isSystemError = error instanceof Error && 'syscall' in error;
    yield* isSystemError ? [{ problem: readProblem(file, error) }] : entriesFor(error);
  }
}

function entriesFor(error: unknown): RecordEntry[] {
  if (!(error instanceof BuildError)) throw error;
  return error.problems.map((problem) => ({ problem }));
}

const hasLinesExtension = (file: string) => /\.(?:jsonl|ndjson|jsonlines)$/i.test(file);

/** JSON Lines in UTF-8 is never held whole, so it may be of any size. */
async function isStreamable(file: string): Promise<boolean> {
  if (!hasLinesExtension(file)) return false;
  const handle = await open(file);
  try {
    const { buffer, bytesRead } = await handle.read(Buffer.alloc(HEAD_BYTES));
    const head = buffer.subarray(0, bytesRead);
    return (markedEncoding(head) ?? 'utf-8') === 'utf-8' && !head.toString().trimStart().startsWith('[');
  } finally {
    await handle.close();
  }
}

async function* readWhole(text: string, file: string): AsyncGenerator<RecordEntry> {
  let value: unknown;
  try {
    value = parseJson(text, file);
  } catch (error) {
    const looksLikeLines = /^\s*\{[^\r\n]*\}[ \t]*[\r\n]\s*\{/.test(text);
    if (!looksLikeLines && !(hasLinesExtension(file) && /^\s*\{/.test(text))) throw error;
    return yield* readLines(text.split(/\r\n?|\n/), file);
  }
  yield* recordsIn(value, text, file);
}

/** A line that is `undefined` was not UTF-8. */
async function* readLines(
  lines: Iterable<string> | AsyncIterable<string | undefined>,
  file: string,
): AsyncGenerator<RecordEntry> {
  let line = 0;
  for await (const text of lines) {
    line++;
    if (text === undefined) {
      yield { problem: { file, line, cause: 'is not valid UTF-8. Save the file as UTF-8' } };
    } else if (text.trim()) {
      try {
        yield { record: parseJson(text.trim(), file, line), line };
      } catch (error) {
        yield* entriesFor(error);
      }
    }
  }
}

async function* streamLines(file: string): AsyncGenerator<string | undefined> {
  let pending: Buffer[] = [];
  let size = 0;
  let line = 1;
  const take = () => {
    const bytes = Buffer.concat(pending);
    [pending, size] = [[], 0];
    line++;
    return isUtf8(bytes) ? bytes.toString().replace(/\r$/, '').split('\r') : [undefined];
  };
  for await (const chunk of createReadStream(file) as AsyncIterable<Buffer>) {
    let start = 0;
    for (let end = chunk.indexOf(LINE_FEED); end >= 0; end = chunk.indexOf(LINE_FEED, start)) {
      pending.push(chunk.subarray(start, end));
      yield* take();
      start = end + 1;
    }
    pending.push(chunk.subarray(start));
    size += chunk.length - start;
    checkSize(`${file}:${line}`, size, MAX_PAGE_BYTES);
  }
  yield* take();
}
