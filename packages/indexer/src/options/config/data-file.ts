import { extname } from 'node:path';
import { BuildError } from '../../common/errors.js';
import { readText } from '../../sources/files/decode.js';

type Parser = (text: string, file: string) => Promise<unknown>;

const firstLine = (error: Error) => error.message.split('\n')[0];

/** JSON's comments and trailing commas. Each pattern matches strings too, so that a `//` inside one is left alone. */
const COMMENT = /("(?:[^"\\\n]|\\.)*")|\/\/.*|\/\*[\s\S]*?\*\//g;
const TRAILING_COMMA = /("(?:[^"\\\n]|\\.)*")|,(?=\s*[}\]])/g;

const parseJson: Parser = async (text, file) => {
  const blank = (match: string, string?: string) => string ?? match.replace(/./g, ' ');
  const strict = text.replace(COMMENT, blank).replace(TRAILING_COMMA, blank);
  return (await import('../../sources/files/json.js')).parseJson(strict, file);
};

const parseYaml: Parser = async (text, file) => {
  const document = (await import('yaml')).parseDocument(text);
  // YAML only warns of an unknown tag, and then drops it: `!draft` would turn into nothing.
  const faults = [...document.errors, ...document.warnings];
  if (faults.length > 0) {
    throw new BuildError(
      faults.map((fault) => ({
        file,
        line: fault.linePos?.[0].line,
        cause: `invalid YAML: ${firstLine(fault).replace(/ at line \d+, column \d+:$/, '')}`,
      })),
    );
  }
  try {
    return document.toJS();
  } catch (error) {
    throw new BuildError({ file, cause: `invalid YAML: ${firstLine(error as Error)}` });
  }
};

const parseToml: Parser = async (text, file) => {
  const { parse, TomlError } = await import('smol-toml');
  try {
    return parse(text);
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    throw new BuildError({ file, line: error.line, cause: firstLine(error) });
  }
};

const PARSERS: Record<string, Parser> = {
  '.json': parseJson,
  '.jsonc': parseJson,
  '.yaml': parseYaml,
  '.yml': parseYaml,
  '.toml': parseToml,
};

export const DATA_EXTENSIONS = Object.keys(PARSERS);

export const extensionOf = (file: string) => extname(file).toLowerCase();

export function isMapping(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Parses a file that has one of `DATA_EXTENSIONS`. An empty one gives `undefined`. */
export async function readDataFile(file: string): Promise<unknown> {
  // The parsers refuse a bare CR as a line's end, and the no-break spaces of text copied from a web page.
  const text = readText(file, 'text').normalize().replace(/\r\n?/g, '\n').replaceAll('\u00a0', ' ');
  return text.trim() ? PARSERS[extensionOf(file)](text, file) : undefined;
}
