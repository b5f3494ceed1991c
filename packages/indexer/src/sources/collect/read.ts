/** Reads HTML and Markdown, on any thread. */
import { serialize } from 'node:v8';
import { BuildError, type Problem } from '../../common/errors.js';
import type { Options } from '../../options/options.js';
import { type Traits, traitsOf } from '../../survey/traits.js';
import { decodeText, readText } from '../files/decode.js';
import { checkSize } from '../files/faults.js';
import { type Clues, readHtml } from '../html/index.js';
import { MAX_PAGE_BYTES } from '../limits.js';
import type { Inherited } from '../markdown/inherited.js';
import { isSkipped, type Page, type SkipReason } from '../page.js';

export interface Input {
  kind: 'html' | 'markdown';
  file: string;
  /** HTML's URL, or Markdown's path inside its folder. */
  address: string;
  /** Absent for a file on disk. */
  content?: string | Uint8Array;
  /** For Markdown in a folder. */
  inherited?: Inherited;
}

/** A page, or an HTML draft, on its way to being indexed. */
export interface Packed {
  bytes: Uint8Array;
  /** Its characters, which unlike its bytes do not depend on how strings lie in memory. */
  size: number;
  url: string;
  language?: string;
  /** Present for a draft. */
  clues?: Clues;
  traits: Traits;
}

export interface Outcome {
  problems: Problem[];
  warnings: Problem[];
  skipped?: SkipReason;
  packed?: Packed;
  /** Markdown's front matter. */
  data?: Record<string, unknown>;
}

function sizeOf(value: unknown): number {
  if (typeof value === 'string') return value.length;
  if (!value || typeof value !== 'object' || ArrayBuffer.isView(value)) return 0;
  let size = 0;
  for (const item of Array.isArray(value) ? value : Object.values(value)) size += sizeOf(item);
  return size;
}

/** The copy frees the serialiser's spare room. */
const pack = (value: object) => ({ bytes: new Uint8Array(serialize(value)), size: sizeOf(value) });

export function packPage({ links, ...page }: Page): Packed {
  const traits = traitsOf({ ...page, links });
  return { url: page.url, language: page.language, traits, ...pack(page) };
}

/** Runs a step that reads one input, and turns its faults into the outcome's. */
export function attempt<T extends object>(
  step: (warn: (problem: Problem) => void) => T,
): Partial<T> & Pick<Outcome, 'problems' | 'warnings'> {
  const warnings: Problem[] = [];
  try {
    return { ...step((problem) => warnings.push(problem)), problems: [], warnings };
  } catch (error) {
    if (error instanceof BuildError) return { ...({} as Partial<T>), problems: error.problems, warnings };
    throw error;
  }
}

function textOf({ kind, file, content }: Input, warn: (problem: Problem) => void): string {
  const type = kind === 'html' ? 'html' : 'text';
  if (content === undefined) return readText(file, type, warn);
  if (typeof content !== 'string') return decodeText(content, file, type, warn);
  checkSize(file, Buffer.byteLength(content), MAX_PAGE_BYTES);
  return content.replace(/^\ufeff/, '');
}

export interface ReadTask {
  inputs: Input[];
  options: Pick<Options, 'rootSelector' | 'excludeSelectors' | 'base'>;
}

export async function readInputs({ inputs, options }: ReadTask): Promise<Outcome[]> {
  // remark takes longer to load than a small site takes to index.
  const markdown = inputs.some(({ kind }) => kind === 'markdown')
    ? await import('../markdown/index.js')
    : undefined;
  return inputs.map((input) =>
    attempt((warn): Partial<Outcome> => {
      const { kind, file, address, inherited } = input;
      if (markdown && kind === 'markdown') {
        const read = markdown.readMarkdown(textOf(input, warn), { path: address, file, inherited, warn });
        return isSkipped(read) ? read : { packed: packPage(read.page), data: read.data };
      }
      const read = readHtml(textOf(input, warn), { url: address, file, options, warn });
      if (isSkipped(read)) return read;
      const { draft, clues, traits } = read;
      return { packed: { url: address, language: clues.language, clues, traits, ...pack(draft) } };
    }),
  ) as Outcome[];
}
