import { type Document, isMap, isScalar, isSeq, parseDocument, visit } from 'yaml';
import { BuildError } from '../../common/errors.js';
import { foldKey } from '../data/lookup.js';
import { lineAt } from '../files/faults.js';
import { cleanText, quote } from '../files/text.js';

/** Under these keys `3.10` and `007` are words, which reading them as numbers would change. */
const TEXT_KEYS = ['title', 'description', 'summary', 'tags', 'tag', 'keywords', 'categories', 'slug'];

/** Dates stay strings, for `parseDate`. `firstLine` is the line of the file on which `text` starts. */
export function parseYaml(text: string, file: string, firstLine: number): unknown {
  const fail = (offset: number, cause: string) =>
    new BuildError({
      file,
      line: firstLine - 1 + lineAt(text, Math.min(offset, text.trimEnd().length)),
      cause: `invalid YAML front matter: ${cleanText(cause.slice(0, 200))}`,
    });
  try {
    // The parser's own check for repeated keys takes quadratic time.
    const document = parseDocument(text, {
      prettyErrors: false,
      uniqueKeys: false,
      merge: true,
      logLevel: 'error',
    });
    const [error] = document.errors;
    if (error) {
      const hint =
        error.code === 'BLOCK_AS_IMPLICIT_KEY' ? '. Put quotes around a value that holds ": "' : '';
      throw fail(error.pos[0], error.message + hint);
    }
    checkKeys(document, fail);
    keepSpelling(document);
    return document.toJS();
  } catch (error) {
    if (error instanceof BuildError) throw error;
    throw fail(0, error instanceof RangeError ? 'it is nested too deeply' : (error as Error).message);
  }
}

function checkKeys(document: Document, fail: (offset: number, cause: string) => Error): void {
  visit(document, {
    Map(_, map) {
      const seen = new Set<unknown>();
      for (const { key } of map.items) {
        if (!isScalar(key)) continue;
        if (seen.has(key.value)) throw fail(key.range?.[0] ?? 0, `${quote(String(key.value))} is set twice`);
        seen.add(key.value);
      }
    },
  });
}

function keepSpelling({ contents }: Document): void {
  for (const { key, value } of isMap(contents) ? contents.items : []) {
    if (!isScalar(key) || !TEXT_KEYS.includes(foldKey(String(key.value)))) continue;
    for (const item of isSeq(value) ? value.items : [value]) {
      if (isScalar(item) && typeof item.value === 'number') item.value = item.source;
    }
  }
}
