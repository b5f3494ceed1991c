import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { root } from '../../../../test/support/files.js';
import { english } from '../../src/element/interface/strings.js';

const read = (path) => readFileSync(join(root, path), 'utf8');

it.each([
  ['site-search.js', 2500],
  ['interface.js', 20_000],
])('keeps %s within %i bytes gzipped, with no static import', (file, budget) => {
  const code = read(`dist/runtime/${file}`);
  expect(gzipSync(code).length).toBeLessThanOrEqual(budget);
  expect(code.match(/\bimport\s*[{"*]|\bimport \w+ from/)?.[0]).toBeUndefined();
});

it.each(['dist/element/index.js', 'dist/runtime/site-search.js'])('lets a server import %s', (file) => {
  const program = `const before = Object.keys(globalThis).length;
    await import(${JSON.stringify(pathToFileURL(join(root, file)))});
    console.log(Object.keys(globalThis).length - before);`;
  expect(execFileSync(process.execPath, ['--input-type=module', '-e', program], { encoding: 'utf8' })).toBe(
    '0\n',
  );
});

it('documents everything in its manifest, and every string', () => {
  const [element] = JSON.parse(read('dist/custom-elements.json')).modules[0].declarations;
  const lists = ['attributes', 'members', 'events', 'cssParts', 'cssProperties'].map((key) =>
    element[key].map(({ name }) => name),
  );
  expect(lists.map((names) => names.length)).toEqual([21, 4, 4, 53, 12]);
  const page = read('docs/element.md');
  expect(
    [...lists.flat(), ...Object.keys(english)].filter((name) => !new RegExp(`\`${name}[\`(]`).test(page)),
  ).toEqual([]);
});

it('is typed in JSX and in the DOM', () => {
  const file = join(root, 'app.tsx');
  const source = `
    import './packages/client/src/element/index.js';
    document.querySelector('site-search')?.open('text');
    document.addEventListener('sitesift-results', (event) => event.detail.total.toFixed());
    export const good = <site-search mode="modal" limit={5} images className="a" key="b" ref={(element) => element?.open()}
      renderHit={(hit) => hit.title} onsitesift-select={(event) => event.detail.url.trim()}><template /></site-search>;
    export const bad = <sitesift-search mode="popup" />;`;
  const options = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    jsx: ts.JsxEmit.ReactJSX,
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2022,
    types: [],
  };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (path) => (path === file ? source : readFile(path));
  const program = ts.createProgram([file], options, host);
  const errors = program.getSemanticDiagnostics(program.getSourceFile(file));
  expect(errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '))).toEqual([
    expect.stringContaining(`Type '"popup"' is not assignable`),
  ]);
});
