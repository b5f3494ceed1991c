import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { beforeAll, describe, expect, test } from 'vitest';
import { run } from './support/cli.js';
import { html, root, tempDir } from './support/files.js';
import { copyProject } from './support/project.js';

const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const NPM_FLAGS = ['--prefer-offline', '--no-audit', '--no-fund'];
const INSTALL_MS = 600_000;

const PROGRAM = `
import integration from 'sitesift';
import astro from 'sitesift/astro';
import { createSearch, type Hit } from 'sitesift/client';
import 'sitesift/element';
import eleventy from 'sitesift/eleventy';
import { createIndexer, type Options } from 'sitesift/indexer';
import starlight from 'sitesift/starlight';

const options: Options = { boosts: { title: 3 } };
const indexer = createIndexer(options);
await indexer.addRecords([{ url: '/tea/', title: 'Tea' }]);
const pages: number = (await indexer.write('out')).pages;
await indexer.close();
const hits: Hit[] = (await (await createSearch({ bundle: 'out' })).query('tea')).hits;
console.log(pages, hits[0].url, integration().name, astro === integration, typeof eleventy, starlight().name);

export function mistakes() {
  // @ts-expect-error
  createIndexer({ k1: 'high' });
  // @ts-expect-error
  integration({ k1: 'high' });
  // @ts-expect-error
  hits[0].nothing;
  // @ts-expect-error
  document.createElement('site-search').nothing;
  // @ts-expect-error
  eleventy.nothing;
}
`;

async function succeed(cwd, command, ...args) {
  const { status, stdout, stderr } = await run(command, args, { cwd });
  expect(status, `${command} ${args.join(' ')}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

const source = copyProject();
const tarball = join(source, `sitesift-${manifest.version}.tgz`);

beforeAll(async () => {
  const git = (...args) =>
    succeed(source, 'git', '-c', 'user.name=test', '-c', 'user.email=test@example.com', ...args);
  await git('init');
  await git('add', '.');
  await git('commit', '--no-verify', '--no-gpg-sign', '-m', 'Test');
  await succeed(source, 'npm', 'pack');
}, INSTALL_MS);

test('publint has nothing to say of the tarball', async () => {
  const { messages, pkg } = await publint({
    pack: { tarball: new Uint8Array(readFileSync(tarball)).buffer },
  });
  expect(messages.map((message) => formatMessage(message, pkg, { color: false }))).toEqual([]);
});

describe.each([
  ['a tarball', () => tarball],
  ['a git URL', () => `git+${pathToFileURL(source)}`],
])('installed from %s', (_, spec) => {
  const project = tempDir({
    'package.json': '{ "private": true, "type": "module" }',
    'public/tea/index.html': html('Tea', '<p>Steep oolong for three minutes.</p>'),
    'program.ts': PROGRAM,
  });
  let install = {};
  beforeAll(async () => {
    install = await run('npm', ['install', ...NPM_FLAGS, spec()], { cwd: project });
    expect(install.status, install.stderr).toBe(0);
  }, INSTALL_MS);

  test('npm has no install script of ours to warn of', () => {
    expect(install.stderr).not.toMatch(/install-scripts.*sitesift/);
    const { scripts } = JSON.parse(readFileSync(join(project, 'node_modules/sitesift/package.json'), 'utf8'));
    expect(Object.keys(scripts).filter((name) => /^(prepare|(pre|post)?install)$/.test(name))).toEqual([]);
  });

  test('the command indexes and queries a site', async () => {
    const npx = (...args) => succeed(project, 'npx', '--no', '--', 'sitesift', ...args);
    expect(await npx('--version')).toBe(`${manifest.version}\n`);
    expect(await npx('index', 'public')).toContain('Indexed 1 page');
    expect(await npx('query', 'public/sitesift', 'oolong')).toContain('/tea/');
  });

  test('a program that uses every entry type-checks and runs', async () => {
    for (const entry of Object.keys(manifest.exports).filter((name) => name !== './package.json')) {
      expect(PROGRAM).toContain(`'sitesift${entry.slice(1)}'`);
    }
    const flags = ['--strict', '--skipDefaultLibCheck', '--module', 'nodenext', '--target', 'es2022'];
    await succeed(
      project,
      process.execPath,
      join(root, 'node_modules/typescript/bin/tsc'),
      ...flags,
      'program.ts',
    );
    expect(await succeed(project, process.execPath, 'program.js')).toBe(
      '1 /tea/ sitesift true function sitesift\n',
    );
  });
});
