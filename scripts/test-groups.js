// Sorts the test files into groups, by what each file and the test helpers that it imports make use of.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';

/** The signs of a test that needs more than Node and this package. */
const SLOW = [
  /from '(playwright|puppeteer)-core'/, // a browser
  /node_modules\/(astro|@11ty)\b/, // a generator from npm
  /\(\s*'(hugo|nginx)',|'(npm|npx)',/, // a program on PATH: run('hugo', …)
  /\bcopyProject\(/, // a build of the whole package
];

const RELATIVE_IMPORT = /(?:from|import)\s*\(?'(\.[^']+)\.js'/g;

const testFolders = (root) =>
  ['test', ...readdirSync(join(root, 'packages')).map((name) => join('packages', name, 'test'))]
    .map((folder) => join(root, folder))
    .filter((folder) => existsSync(folder));

function testFilesIn(folder) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    if (entry.isDirectory())
      return entry.name === 'node_modules' ? [] : testFilesIn(join(folder, entry.name));
    return entry.name.endsWith('.test.ts') ? [join(folder, entry.name)] : [];
  });
}

/** The text of a test file and of every helper in `folders` that it imports, directly or not. */
function textWithHelpers(testFile, folders) {
  const files = new Set([testFile]);
  let all = '';
  for (const file of files) {
    const text = readFileSync(file, 'utf8');
    all += text;
    for (const [, path] of text.matchAll(RELATIVE_IMPORT)) {
      const imported = join(dirname(file), `${path}.ts`);
      if (folders.some((folder) => imported.startsWith(folder + sep)) && existsSync(imported))
        files.add(imported);
    }
  }
  return all;
}

/**
 * Gives the test files' paths by group. `slow` ones use a browser, a generator or npm. `mocking` ones are
 * quick, but replace a module, and so cannot share their imports with other files as the `quick` ones do.
 */
export function groupTests(root) {
  const folders = testFolders(root);
  const groups = { quick: [], mocking: [], slow: [] };
  for (const file of folders.flatMap(testFilesIn)) {
    const text = textWithHelpers(file, folders);
    const group = SLOW.some((sign) => sign.test(text))
      ? 'slow'
      : /\bvi\.mock\(/.test(text)
        ? 'mocking'
        : 'quick';
    groups[group].push(relative(root, file).replaceAll(sep, '/'));
  }
  return groups;
}
