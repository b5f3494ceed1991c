import { chmodSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { run, start, urlsFor } from './support/cli.js';
import { html, tempDir } from './support/files.js';
import { copyProject } from './support/project.js';

// Whichever test comes first builds the whole package.
const BUILD_MS = 300_000;
vi.setConfig({ testTimeout: BUILD_MS });

const project = copyProject();
const script = (name) => join(project, `scripts/${name}.js`);

/** Gives the addresses that `npm start`, typed in `cwd`, prints. */
async function npmStart(cwd, ...args) {
  const env = { ...process.env, INIT_CWD: cwd };
  const server = start([script('start'), ...args, '--port', '0'], { cwd: project, env });
  const isOver = () => /Site: .*\n/.test(server.stdout) || server.child.exitCode !== null;
  await expect.poll(isOver, { timeout: BUILD_MS }).toBe(true);
  expect(server.child.exitCode, server.stdout + server.stderr).toBe(null);
  return server.stdout.match(/http:\/\/\S+/g);
}

test('npm start builds the package and the fixture, and serves a site with search', async () => {
  const [url] = await npmStart(project);
  expect(await (await fetch(url)).text()).toContain('<site-search');
  expect((await urlsFor(`${url}sitesift/`)).length).toBeGreaterThan(3);
});

test('npm start -- <dir> indexes a site where the user stands, and offers the preview first', async () => {
  const page = html('Tea', '<p>Steep oolong.</p>');
  const cwd = tempDir({ 'my site/index.html': page });
  const [preview, site] = await npmStart(cwd, 'my site');
  expect(await (await fetch(preview)).text()).toContain('<site-search');
  expect(await urlsFor(`${site}sitesift/`, 'oolong')).toHaveLength(1);
  expect(readFileSync(join(cwd, 'my site/index.html'), 'utf8')).toBe(page);
});

test('npm run docs builds the docs with their index', async () => {
  expect(await run(process.execPath, [script('docs')])).toMatchObject({ status: 0, stderr: '' });
  expect(existsSync(join(project, '_site/index.html'))).toBe(true);
  expect(await urlsFor(join(project, '_site'), 'command line')).toContain('/cli.html');
});

test('npm test names the programs that it lacks when there is no apt', async () => {
  const { status, stderr } = await run(process.execPath, [script('test')], {
    env: { PATH: tempDir({ git: '', nginx: '' }) },
  });
  expect(status).toBe(1);
  expect(stderr).toContain('The tests need chromium and hugo on PATH.');
});

test('npm test asks apt for the programs that it lacks, and for no others', async () => {
  const bin = tempDir({
    git: '',
    nginx: '',
    chromium: '',
    sudo: '#!/bin/sh\nshift\nexec "$@"',
    'apt-get': '#!/bin/sh\necho "apt-get $*"\ncase "$*" in *install*hugo) : > "$PATH/hugo";; esac',
  });
  for (const name of ['sudo', 'apt-get']) chmodSync(join(bin, name), 0o755);
  const code = "import('./scripts/setup.js').then((setup) => setup.installPrograms())";
  const { status, stdout } = await run(process.execPath, ['-e', code], { cwd: project, env: { PATH: bin } });
  expect(stdout).toMatch(/apt-get .*update\napt-get .*install -y --no-install-recommends hugo\n$/);
  expect(status).toBe(0);
});
