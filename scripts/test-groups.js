// Sorts the test files into groups, by what each file and the test helpers that it imports make use of.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';

/** A browser, a generator and the command line are all other processes, which is where a test's time goes. */
const STARTS_A_PROCESS = /from '(node:child_process|playwright-core|puppeteer-core)'/;

/** These feed huge inputs to a reader. */
const STRESS_TEST = /\blimits\.test\.ts$/;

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
 * Gives the test files' paths by group. `slow` ones start a process or test a limit. `mocking` ones are
 * quick, but replace a module, and so cannot share their imports with other files as the `quick` ones do.
 */
export function groupTests(root) {
  const folders = testFolders(root);
  const groups = { quick: [], mocking: [], slow: [] };
  for (const file of folders.flatMap(testFilesIn)) {
    const text = textWithHelpers(file, folders);
    const isSlow = STARTS_A_PROCESS.test(text) || STRESS_TEST.test(file);
    const group = isSlow ? 'slow' : /\bvi\.mock\(/.test(text) ? 'mocking' : 'quick';
    groups[group].push(relative(root, file).replaceAll(sep, '/'));
  }
  return groups;
}
