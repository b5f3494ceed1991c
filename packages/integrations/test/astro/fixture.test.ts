import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { root } from '../../../../test/support/files.js';
import { getAstro, hostBuild, testProject } from './support/astro.js';
import { follow, query, urlsFor, useBrowser } from './support/visitor.js';

const astro = await getAstro(5);
const open = useBrowser();
const from = join(root, 'fixtures/astro');

test.each(['/', '/after/dusk/'])('the fixture is searched at %s', async (base) => {
  const project = testProject(astro, {}, { from });
  const { code, log } = await project.command(['build', '--base', base]);
  expect(code, log).toBe(0);
  const host = await hostBuild(project, base);
  const bundle = `${host.url}sitesift/`;

  expect(await urlsFor(bundle, 'perseids | horizon')).toEqual([]);
  expect(await urlsFor(bundle, '', { filters: { season: 'Winter' } })).toEqual([
    `${base}sky/m42/`,
    `${base}sky/m45/`,
  ]);
  const [guide] = (await query(bundle, 'deckchair', { explain: true })).hits;
  expect(guide.sections[0].url).toContain(`${base}guides/binoculars/#holding-them-steady`);
  expect(guide.explanation.factors.map(({ value }) => Math.round(value * 10) / 10)).toContain(1.5);

  const { page, problems } = await open(host.url);
  await follow(page, 'andromida', 'Andromeda Galaxy', `${base}sky/m31/`);
  await page.waitForSelector('h1:text("Andromeda Galaxy")');
  expect(problems).toEqual([]);
  await page.close();
});

test('the tag and the options are typed', async () => {
  const project = testProject(
    astro,
    {
      'astro.config.mjs': "import sitesift from 'sitesift';\nexport default { integrations: [sitesift()] };",
      // Astro's checker turns a template into JSX of this namespace.
      'check.tsx': `/// <reference path="./.astro/types.d.ts" />
      /** @jsxImportSource astro */
      import { defineConfig } from 'astro/config';
      import sitesift from 'sitesift';
      defineConfig({ integrations: [sitesift(), sitesift({ collections: { blog: { boost: 2 } } })] });
      <site-search mode="modal" limit={5} class="wide" images />;
      <sitesift-search mode="page" />;
      <site-search mode="sideways" />;
      sitesift({ colections: [] });`,
    },
    { link: false },
  );
  // `npm test` builds no declarations, so the project gets a copy of the package that has them.
  const copy = join(project.dir, 'node_modules/sitesift');
  for (const name of ['package.json', 'dist'])
    cpSync(join(root, name), join(copy, name), { recursive: true });
  const tsc = join(root, 'node_modules/typescript/bin/tsc');
  execFileSync(process.execPath, [tsc, '--noCheck', '--outDir', join(copy, 'dist/types')], { cwd: root });
  expect((await project.command(['sync'])).code).toBe(0);

  const file = join(project.dir, 'check.tsx');
  const program = ts.createProgram([file], {
    strict: true,
    skipLibCheck: true,
    types: [],
    jsx: ts.JsxEmit.Preserve,
    target: ts.ScriptTarget.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
  });
  const faults = program
    .getSemanticDiagnostics(program.getSourceFile(file))
    .map(({ start, length }) => readFileSync(file, 'utf8').slice(start, start + length));
  expect(faults).toEqual(['mode', 'colections']);
});
