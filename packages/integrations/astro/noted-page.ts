import { NOTE_START, type Note, parseNote } from './render/note.js';

/** Parts a rendered page from the middleware's note. */
export function splitNote(bytes: Buffer): { html: Buffer; note?: Note } {
  const start = bytes.lastIndexOf(NOTE_START);
  if (start < 0) return { html: bytes };
  const { note, rest } = parseNote(bytes.toString('utf8', start));
  return { html: Buffer.concat([bytes.subarray(0, start), Buffer.from(rest)]), note };
}
