import matter from 'gray-matter';
import { parse as parseToml, TomlError } from 'smol-toml';
import { BuildError } from '../../common/errors.js';
import { isRecord } from '../data/lookup.js';
import { leavesOf, ValueError } from '../data/values.js';
import { checkSize, lineAt } from '../files/faults.js';
import { parseJson } from '../files/json.js';
import { cleanText, quote } from '../files/text.js';
import { parseYaml } from './yaml.js';

/** The YAML parser needs seconds, and a hundred times the memory, for this much. */
const MAX_FRONT_MATTER_BYTES = 1024 * 1024;

const OPENING = /^(---|\+\+\+|;;;)[ \t]*(?:([a-z]\w*)[ \t]*)?(?:\n|$)/i;
const FENCES: Record<string, { language: string; closing: RegExp }> = {
  '---': { language: 'yaml', closing: /^(?:---.*|\.\.\.[ \t]*)$/m },
  '+++': { language: 'toml', closing: /^\+\+\+.*/m },
  ';;;': { language: 'json', closing: /^;;;.*/m },
};

export interface FrontMatter {
  data: Record<string, unknown>;
  /** What follows the front matter, with line feeds for line ends. */
  body: string;
}

/** Splits off YAML, TOML or JSON front matter. No other language is read, so none can run code. */
export function readFrontMatter(source: string, file: string): FrontMatter {
  const whole = source.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');
  const text = whole.trimStart();
  const line = lineAt(whole, whole.length - text.length);
  const fail = (cause: string) => new BuildError({ file, line, cause });
  const checkLength = (length: number) => checkSize(`${file} (front matter)`, length, MAX_FRONT_MATTER_BYTES);

  const checked = (data: unknown) => {
    if (!isRecord(data)) {
      throw fail('front matter must be keys with values, such as "title: Home"');
    }
    try {
      leavesOf(data);
    } catch (error) {
      throw error instanceof ValueError ? fail(`the front matter ${error.message}`) : error;
    }
    return data;
  };

  if (/^\{\s*(?:"[^\n"]*"\s*:|\}[ \t]*\n)/.test(text)) {
    const end = endOfObject(text);
    checkLength(end);
    return { data: checked(parseJson(text.slice(0, end), file, line)), body: text.slice(end) };
  }
  const [opening, fence, named] = OPENING.exec(text) ?? [];
  if (!opening) return { data: {}, body: whole };

  // gray-matter would take an unclosed block to be the whole file, and would run one marked as JavaScript.
  const rest = text.slice(opening.length);
  const closing = FENCES[fence].closing.exec(rest);
  if (!closing) throw fail(`the front matter that starts here has no closing "${fence}"`);
  checkLength(closing.index);
  const language = named?.toLowerCase() ?? FENCES[fence].language;
  const refuse = () => {
    throw fail(`front matter in ${quote(language)} is neither read nor run. Use YAML, TOML or JSON`);
  };
  if (!/^(?:ya?ml|toml|json)$/.test(language)) refuse();

  const engines = {
    yaml: (block: string) => parseYaml(block, file, line) as object,
    toml: (block: string) => readToml(block, file, line),
    // Hexo leaves out the braces.
    json: (block: string) => parseJson(/^\s*"/.test(block) ? `{${block}}` : block, file, line) as object,
    js: refuse,
    javascript: refuse,
  };
  const fenced = `${fence}\n${rest.slice(0, closing.index)}\n${fence}`;
  const data = checked(matter(fenced, { delimiters: fence, language, engines }).data ?? {});
  return { data, body: rest.slice(closing.index + fence.length).replace(/^-+/, '') };
}

/** Where Hugo's unfenced JSON front matter ends. */
function endOfObject(text: string): number {
  let depth = 0;
  let inString = false;
  for (let at = 0; at < text.length; at++) {
    const char = text[at];
    if (char === '"') inString = !inString;
    else if (inString && char === '\\') at++;
    else if (!inString && char === '{') depth++;
    else if (!inString && char === '}' && --depth === 0) return at + 1;
  }
  return text.length;
}

function readToml(block: string, file: string, firstLine: number): object {
  try {
    return parseToml(block, { integersAsBigInt: 'asNeeded' });
  } catch (error) {
    const line = firstLine + (error instanceof TomlError ? error.line - 1 : 0);
    const cause = (error as Error).message.split('\n')[0].replace(/^Invalid TOML document: /, '');
    throw new BuildError({ file, line, cause: `invalid TOML front matter: ${cleanText(cause)}` });
  }
}
