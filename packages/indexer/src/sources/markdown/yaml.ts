import matter from 'gray-matter';
import { type Document, isMap, isScalar, isSeq, parseDocument, type Scalar, visit } from 'yaml';
import { BuildError, type Problem } from '../../common/errors.js';
import { foldKey, isRecord } from '../data/lookup.js';
import { lineAt } from '../files/faults.js';
import { cleanText, quote } from '../files/text.js';

/** Under these keys `3.10` and `007` are words, which reading them as numbers would change. */
const TEXT_KEYS = ['title', 'description', 'summary', 'tags', 'tag', 'keywords', 'categories', 'slug'];

/** Aliases of aliases can multiply data without end, and js-yaml sets no limit. */
const MAX_LENIENT_ALIASES = 20;

export interface YamlContext {
  file: string;
  /** The line of the file on which the text starts. */
  firstLine?: number;
  warn?: (problem: Problem) => void;
}

/** Reads whatever the generators read. Dates stay strings, for `parseDate`. */
export function parseYaml(text: string, { file, firstLine = 1, warn }: YamlContext): unknown {
  const problemAt = (offset: number, cause: string): Problem => ({
    file,
    line: firstLine - 1 + lineAt(text, Math.min(offset, text.trimEnd().length)),
    cause,
  });
  const fail = (offset: number, cause: string) =>
    new BuildError(problemAt(offset, `invalid YAML: ${cleanText(cause.slice(0, 200))}`));
  try {
    const document = parseDocument(text, {
      prettyErrors: false,
      uniqueKeys: false,
      merge: true,
      logLevel: 'error',
    });
    const [error] = document.errors;
    if (error) {
      const data = parseLeniently(text);
      if (data) return data;
      const hint =
        error.code === 'BLOCK_AS_IMPLICIT_KEY' ? '. Put quotes around a value that holds ": "' : '';
      throw fail(error.pos[0], error.message + hint);
    }
    // Jekyll, MkDocs and older versions of Hugo allow a repeated key.
    for (const { value, range } of repeatedKeys(document)) {
      warn?.(problemAt(range?.[0] ?? 0, `${quote(String(value))} is set twice, and the last value counts`));
    }
    keepSpelling(document);
    return document.toJS();
  } catch (error) {
    if (error instanceof BuildError) throw error;
    throw fail(0, error instanceof RangeError ? 'it is nested too deeply' : (error as Error).message);
  }
}

/**
 * Reads the text with js-yaml, as Astro and Eleventy do. It allows some things that the standard forbids, such as
 * a quoted title that goes on in an unindented line.
 */
function parseLeniently(text: string): object | undefined {
  // gray-matter would stop at a line of dashes, and silently lose the keys after it.
  if (/^---/m.test(text)) return undefined;
  if ((text.match(/[\s,[{:]\*\w/g)?.length ?? 0) > MAX_LENIENT_ALIASES) return undefined;
  try {
    // gray-matter brings js-yaml, and passes it the options. With `json`, a key may be repeated.
    const options = { language: 'yaml', json: true };
    const { data } = matter(`---\n${text}\n---`, options);
    return isRecord(data) ? data : undefined;
  } catch {
    return undefined;
  }
}

/** The parser's own check takes quadratic time. */
function repeatedKeys(document: Document): Scalar[] {
  const repeated: Scalar[] = [];
  visit(document, {
    Map(_, map) {
      const seen = new Set<unknown>();
      for (const { key } of map.items) {
        if (!isScalar(key)) continue;
        if (seen.has(key.value)) repeated.push(key);
        seen.add(key.value);
      }
    },
  });
  return repeated;
}

function keepSpelling({ contents }: Document): void {
  for (const { key, value } of isMap(contents) ? contents.items : []) {
    if (!isScalar(key) || !TEXT_KEYS.includes(foldKey(String(key.value)))) continue;
    for (const item of isSeq(value) ? value.items : [value]) {
      if (isScalar(item) && typeof item.value === 'number') item.value = item.source;
    }
  }
}
