import { BuildError } from '../../common/errors.js';
import { readText } from '../../sources/files/decode.js';
import { extensionOf } from './data-file.js';

export const SCRIPT_EXTENSIONS = ['.js', '.mjs', '.cjs', '.ts', '.mts', '.cts'];

/**
 * Runs a config script and gives what it exports. jiti takes either module syntax whatever the package's
 * type, and starts from decoded text. Nothing is cached, so a dev server sees the file's last edit.
 */
export async function runScript(file: string): Promise<unknown> {
  const source = readText(file, 'text').normalize();
  const { createJiti } = await import('jiti');
  const jiti = createJiti(file, { fsCache: false, moduleCache: false, interopDefault: false });
  let exported: unknown;
  try {
    const ext = extensionOf(file).endsWith('ts') ? '.ts' : '.js';
    const module = (await jiti.evalModule(source, {
      filename: file,
      ext,
      async: true,
      forceTranspile: true,
    })) as { __esModule?: true; default?: unknown } | undefined;
    if (module?.__esModule) exported = await module.default;
    else if (/\bexports?\b/.test(source)) exported = module;
  } catch (error) {
    const { message, stack } = error instanceof Error ? error : new Error(String(error));
    const line = Number.parseInt(`${message}\n${stack}`.split(`${file}:`)[1], 10) || undefined;
    throw new BuildError({ file, line, cause: message.split('\n')[0].trim() });
  }
  if (exported === undefined) {
    throw new BuildError({ file, cause: 'has no default export. Write `export default { ... }`' });
  }
  return exported;
}
