import { lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { html } from '../../../../../test/support/files.js';
import { hostBuild, testProject } from './astro.js';
import { startRegistry } from './registry.js';
import { follow } from './visitor.js';

export function testAstroAdd(astro, open) {
  test('`astro add sitesift` and the tag are all that a site needs', async () => {
    const registry = await startRegistry();
    onTestFinished(registry.close);
    const files = {
      'astro.config.mjs':
        "import { defineConfig } from 'astro/config';\n\nexport default defineConfig({});\n",
      'src/pages/index.astro': html('Home', '<site-search></site-search>'),
      'src/pages/kites.astro': html('Kites', '<p>They need a breeze.</p>'),
    };
    const project = testProject(astro, files, { link: false });

    const { code, log } = await project.command(['add', 'sitesift', '--yes'], registry.npmEnv);
    expect(code, log).toBe(0);
    expect(readFileSync(join(project.dir, 'astro.config.mjs'), 'utf8')).toContain(
      'integrations: [sitesift()]',
    );
    expect(lstatSync(join(project.dir, 'node_modules/sitesift')).isDirectory()).toBe(true);

    await project.build();
    const { page, problems } = await open((await hostBuild(project)).url);
    expect(await page.locator('head script[blocking=render]').getAttribute('src')).toBe(
      '/sitesift/site-search.js',
    );
    await follow(page, 'breeze', 'Kites', '/kites/');
    expect(problems).toEqual([]);
    await page.close();
  });
}
