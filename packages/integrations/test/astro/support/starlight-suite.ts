import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { root } from '../../../../../test/support/files.js';
import { hostBuild, serveDev, testProject } from './astro.js';
import { post } from './journal.js';
import { follow, query, urlsFor } from './visitor.js';

const docs = {
  // Astro compiles the packages that the project lists.
  'package.json': '{ "type": "module", "dependencies": { "@astrojs/starlight": "*", "sitesift": "*" } }',
  'public/favicon.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
  'src/content.config.js': `
    import { defineCollection } from 'astro:content';
    import { docsLoader } from '@astrojs/starlight/loaders';
    import { docsSchema } from '@astrojs/starlight/schema';
    export const collections = { docs: defineCollection({ loader: docsLoader(), schema: docsSchema() }) };`,
  'src/content/docs/index.md': post('Overview', 'Start with the keel.', 'tags: [basics]'),
  'src/content/docs/guides/sails.mdx': post('Sails', '## Reefing\n\nShorten sail before the squall.'),
  'src/content/docs/draft.md': post('Draft', 'Barnacles.', 'draft: true'),
  'src/content/docs/hidden.md': post('Hidden', 'Contraband.', 'search: false'),
  'src/content/docs/unsearched.md': post('Unsearched', 'Stowaways.', 'pagefind: false'),
};

/** The config that docs/starlight.md opens with, with a sidebar and a second language added. */
function documentedConfig() {
  const blocks = readFileSync(join(root, 'docs/starlight.md'), 'utf8').split(/^```\w*\n/m);
  const more = `
    locales: { root: { label: 'English', lang: 'en' }, fr: { label: 'Français' } },
    sidebar: [{ label: 'Handling', translations: { fr: 'Manœuvres' }, items: [{ label: 'Aloft', items: ['guides/sails'] }] }],`;
  return blocks.find((block) => block.startsWith('// astro.config.mjs')).replace('starlight({', `$&${more}`);
}

export function describeStarlight(astro, open) {
  describe('Starlight', () => {
    test('the plugin replaces Pagefind, in a build and under the dev server', async () => {
      const project = testProject(astro, { ...docs, 'astro.config.mjs': documentedConfig() });
      expect(await project.build()).not.toMatch(/pagefind|\[WARN\] \[sitesift\]/i);
      const host = await hostBuild(project);
      const bundle = `${host.url}sitesift/`;
      expect((await query(bundle, '', { sort: 'title' })).hits).toMatchObject([
        { url: '/', title: 'Overview', tags: ['basics'], breadcrumb: [] },
        { url: '/guides/sails/', title: 'Sails', collection: 'Handling', breadcrumb: ['Handling', 'Aloft'] },
      ]);
      expect(await urlsFor(bundle, '', { filters: { collection: 'docs' } })).toEqual([]);
      const { hits } = await query(bundle, 'sails', { language: 'fr' });
      expect(hits).toMatchObject([{ url: '/fr/guides/sails/', collection: 'Manœuvres' }]);
      // The notice on an untranslated page says "Ce contenu n’est pas encore disponible…".
      expect(await urlsFor(bundle, 'disponible', { language: 'fr' })).toEqual([]);

      const { page, problems } = await open(`${host.url}fr/`);
      await page.locator('sitesift-search [part=trigger]', { hasText: 'Rechercher' }).click();
      const colorOf = (selector) =>
        page.locator(selector).evaluate((element) => getComputedStyle(element).backgroundColor);
      for (const theme of ['dark', 'light']) {
        await page.evaluate(
          (name) => Object.assign(document.documentElement.dataset, { theme: name }),
          theme,
        );
        expect(await colorOf('sitesift-search dialog')).toBe(await colorOf('body'));
      }
      await follow(page, 'squall', 'Sails', '/fr/guides/sails/', 'sitesift-search');
      expect(problems).toEqual([]);
      await page.close();

      const { bundle: live, finds } = await serveDev(project, 90_000);
      await finds('squall').toEqual(['/guides/sails/']);
      expect((await query(live, 'squall')).hits[0].breadcrumb).toEqual(['Handling', 'Aloft']);
      project.write({ 'src/content/docs/guides/knots.md': post('Knots', 'Tie a bowline.') });
      await finds('bowline').toEqual(['/guides/knots/']);
    }, 300_000);

    test("the integration alone leaves the name `site-search` to Starlight's own search", async () => {
      const project = testProject(astro, {
        ...docs,
        'src/content/docs/find.md': post('Find', '<sitesift-search></sitesift-search>'),
        'astro.config.mjs': `
          import starlight from '@astrojs/starlight';
          import sitesift from 'sitesift';
          export default { base: '/boats', integrations: [sitesift(), starlight({ title: 'Boats' })] };`,
      });
      await project.build();
      const host = await hostBuild(project, '/boats/');
      expect(await urlsFor(`${host.url}sitesift/`, '', { filters: { collection: 'docs' } })).toEqual([
        '/boats/',
        '/boats/find/',
        '/boats/guides/sails/',
      ]);
      const { page, problems } = await open(`${host.url}find/`);
      await follow(page, 'squall', 'Sails', '/boats/guides/sails/', 'sitesift-search');
      await page.locator('site-search [data-open-modal]').click();
      await page.waitForSelector('site-search dialog[open]');
      expect(problems).toEqual([]);
      await page.close();
    });
  });
}
