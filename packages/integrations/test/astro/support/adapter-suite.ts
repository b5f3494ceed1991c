import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { html } from '../../../../../test/support/files.js';
import { startHost } from '../../../../../test/support/host.js';
import { serveDev, testProject } from './astro.js';
import { post } from './journal.js';
import { query, urlsFor } from './visitor.js';

const blog = {
  'src/content.config.js': `import { defineCollection } from 'astro:content';
    import { glob } from 'astro/loaders';
    export const collections = { posts: defineCollection({ loader: glob({ base: 'src/posts', pattern: '*.md' }) }) };`,
  'src/posts/heron.md': post('Heron', 'It stands in the shallows.', 'tags: [waders]'),
  'src/posts/bittern.md': post('Bittern', 'It hides in the reeds.', 'search: false'),
  'src/pages/p/[id].astro': `---
import { getCollection, render } from 'astro:content';
export const getStaticPaths = async () =>
  (await getCollection('posts')).map((post) => ({ params: { id: post.id }, props: { post } }));
const { Content } = await render(Astro.props.post);
---
<html lang="en"><main><h1>{Astro.props.post.data.title}</h1><Content /></main></html>`,
  'src/pages/[...rest].astro': `---\nexport const prerender = false;\n---\n${html('Anything', '<p>On demand.</p>')}`,
};

/** The blog with an adapter, and with its pages as files that are linked without `.html`. */
function blogWith(astro, adapter, options = '') {
  return testProject(astro, {
    ...blog,
    // Astro compiles the packages that the project lists.
    'package.json': `{ "type": "module", "dependencies": { "@astrojs/${adapter}": "*" } }`,
    'astro.config.mjs': `import adapter from '@astrojs/${adapter}';
      import sitesift from 'sitesift';
      export default {
        adapter: adapter(${options}), integrations: [sitesift()],
        build: { format: 'file' }, trailingSlash: 'never', devToolbar: { enabled: false },
      };`,
  });
}

export function testCloudflarePages(astro) {
  test("keeps the bundle from a catch-all route in Cloudflare's `_routes.json`", async () => {
    const project = blogWith(astro, 'cloudflare', '{ platformProxy: { enabled: false } }');
    await project.build();
    expect(JSON.parse(readFileSync(join(project.dir, 'dist/_routes.json'), 'utf8'))).toMatchObject({
      include: ['/*'],
      exclude: expect.arrayContaining(['/_astro/*', '/sitesift/*']),
    });
  });
}

export function testEdgeMiddleware(astro, options) {
  test('adds no edge function to a site on Vercel, and keeps the one for its own middleware', async () => {
    const project = blogWith(astro, 'vercel', options);
    const output = join(project.dir, '.vercel/output');
    await project.build();
    expect(readdirSync(join(output, 'functions'))).toEqual(['_render.func']);
    const host = await startHost(join(output, 'static'));
    onTestFinished(host.close);
    expect(await urlsFor(`${host.url}sitesift/`, '')).toEqual(['/p/heron']);

    project.write({ 'src/middleware.js': 'export const onRequest = (_, next) => next();' });
    await project.build();
    expect(existsSync(join(output, 'functions/_middleware.func'))).toBe(true);
  }, 300_000);
}

export function testCloudflareDev(astro) {
  test("follows entries under the dev server when Cloudflare's runtime renders the pages", async () => {
    const project = blogWith(astro, 'cloudflare', '{ inspectorPort: false }');
    const { server, bundle, finds } = await serveDev(project, 90_000);

    await finds('').toEqual(['/p/heron']);
    expect((await query(bundle, 'shallows')).hits).toMatchObject([{ tags: ['waders'], collection: 'posts' }]);
    expect(await (await fetch(`${server.origin}/p/heron`)).text()).not.toContain('sitesift-note');
    project.write({ 'src/posts/heron.md': post('Heron', 'It spears eels.') });
    await finds('eels').toEqual(['/p/heron']);
    project.write({ 'src/posts/egret.md': post('Egret', 'It follows cattle.') });
    await finds('cattle').toEqual(['/p/egret']);
  }, 300_000);
}
