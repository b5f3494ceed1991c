/** What a dev server reads again after an edit, on a site with the habits of blog themes. */
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { createProject } from './astro.js';
import { configOf, journal, post } from './journal.js';
import { query, urlsFor } from './visitor.js';

const POSTS = 30;

/** As Tailwind does, this makes every stylesheet depend on the site's other files. */
const SCANNER = `{ postcssPlugin: 'scanner', Once(_, { result }) {
  for (const file of ['src/crew.txt', 'src/Note.astro', 'src/posts/p10.md']) {
    result.messages.push({ type: 'dependency', file: process.cwd() + '/' + file });
  }
} }`;

/** As Tailwind 4 does for a file that it scans, this has Vite run the site's modules anew. */
const RELOADER = `{ name: 'reloader', hotUpdate({ file }) {
  if (file.endsWith('/p12.md')) this.environment.hot.send({ type: 'full-reload' });
} }`;

const page = (script, markup) => `---
import { getCollection, render } from 'astro:content';
import Layout from '/src/Layout.astro';
${script}
---
${markup}`;

const blog = {
  'astro.config.mjs': configOf(
    `vite: { plugins: [${RELOADER}], css: { postcss: { plugins: [${SCANNER}] } } }`,
    '{}',
  ),
  'src/middleware.js': `import { appendFileSync } from 'node:fs';
    export function onRequest({ url }, next) {
      appendFileSync('node_modules/requests', url.pathname + '\\n');
      return next();
    }`,
  'src/content.config.js': `import { defineCollection } from 'astro:content';
    import { glob } from 'astro/loaders';
    export const collections = { posts: defineCollection({ loader: glob({ base: './src/posts', pattern: '**/*.{md,mdx}' }) }) };`,
  'src/Layout.astro': `<html lang="en"><main><h1>{Astro.props.title}</h1><slot /></main></html>
    <style>main { margin: auto }</style>`,
  'src/Note.astro': '<p>Closed for winter.</p>',
  'src/crew.txt': 'Deckhands wanted.',
  'src/posts/cover.png': journal['src/content/posts/cover.png'],
  'src/posts/wreck.mdx': post('Wreck', 'Barnacles cling.'),
  ...Object.fromEntries(
    Array.from({ length: POSTS }, (_, i) => [
      `src/posts/p${10 + i}.md`,
      post(`Voyage ${i}`, `Log of day${i}.`, i === 1 ? 'image: ./cover.png' : ''),
    ]),
  ),
  // It finds its image with a glob that matches every entry too.
  'src/pages/posts/[id].astro': page(
    `import { Image } from 'astro:assets';
    export const getStaticPaths = async () => (await getCollection('posts')).map((post) => ({ params: { id: post.id }, props: { post } }));
    const { title, image } = Astro.props.post.data;
    const cover = image && (await import.meta.glob('../../posts/**', { import: 'default' })['../../posts/cover.png']());
    const { Content } = await render(Astro.props.post);`,
    '<Layout title={title}>{cover && <Image src={cover} alt="" />}<Content /></Layout>',
  ),
  // Each sheet has one entry, and a count of them all.
  'src/pages/sheets/[page].astro': page(
    `export async function getStaticPaths({ paginate }) {
      const posts = await getCollection('posts');
      return paginate(posts.sort((a, b) => a.id.localeCompare(b.id)), { pageSize: 1 });
    }
    const { length } = await getCollection('posts');`,
    '<Layout title="Sheet"><p>{Astro.props.page.data[0].data.title}</p><aside>{length}</aside></Layout>',
  ),
  'src/pages/latest.astro': page(
    `const titles = (await getCollection('posts')).map(({ data }) => data.title);`,
    `<Layout title="Latest"><p>{titles.join(', ')}</p></Layout>`,
  ),
  'src/pages/crew.astro': page(
    `import { readFileSync } from 'node:fs';`,
    `<Layout title="Crew"><p>{readFileSync('src/crew.txt', 'utf8')}</p></Layout>`,
  ),
  'src/pages/harbour.astro': page(
    `import Note from '/src/Note.astro';`,
    '<Layout title="Harbour"><Note /></Layout>',
  ),
};

export function describeTheme(astro) {
  describe("the dev server, with a blog theme's habits", () => {
    let project: ReturnType<typeof createProject>;
    let server: Awaited<ReturnType<typeof project.serve>>;
    const bundle = () => `${server.origin}/sitesift/`;

    /** Makes a change, waits until a word finds `urls`, and gives the pages that were read meanwhile. */
    async function readFor(change, word, urls) {
      const requests = join(project.dir, 'node_modules/requests');
      writeFileSync(requests, '');
      change();
      await expect.poll(() => urlsFor(bundle(), word), { interval: 100, timeout: 60_000 }).toEqual(urls);
      return [...new Set(readFileSync(requests, 'utf8').split('\n'))].filter(Boolean).sort();
    }
    const saving = (file, text) => () => project.write({ [file]: text });

    beforeAll(async () => {
      project = createProject(astro, blog);
      server = await project.serve('dev');
      await vi.waitFor(async () => {
        await urlsFor(bundle(), '');
        expect(server.log()).toContain(`Indexed ${2 * (POSTS + 1) + 3} pages`);
      }, 120_000);
    });
    afterAll(async () => {
      await server?.close();
      project.remove();
    });

    test('gives a hit the image that its page shows through the image service', async () => {
      const { hits } = await query(bundle(), 'day1 ');
      expect(hits[0].image).toMatch(/\/posts\/cover\.png\?/);
      const response = await fetch(new URL(hits[0].image, server.origin));
      expect(response.headers.get('content-type')).toBe('image/png');
    });

    test("reads an edited entry's page, its sheet and the list of all", async () => {
      const edit = saving('src/posts/p10.md', post('Albatross', 'Followed the ship.'));
      const pages = ['/latest/', '/posts/p10/', '/sheets/1/'];
      expect(await readFor(edit, 'albatross', pages)).toEqual(pages);
    });

    test('reads only the page that has an edited component', async () => {
      const edit = saving('src/Note.astro', '<p>Open for regattas.</p>');
      expect(await readFor(edit, 'regattas', ['/harbour/'])).toEqual(['/harbour/']);
    });

    test("follows an entry's data, and the pages that list it, once Vite has run the modules anew", async () => {
      for (const title of ['Gannet', 'Fulmar']) {
        const edit = saving('src/posts/p12.md', post(title, 'Followed the ship.'));
        await readFor(edit, title, ['/latest/', '/posts/p12/', '/sheets/3/']);
        expect((await query(bundle(), title)).hits[0].title).toBe(title);
      }
    });

    test('follows a file that a page reads, and that only stylesheets depend on', async () => {
      const read = await readFor(saving('src/crew.txt', 'Boatswain wanted.'), 'boatswain', ['/crew/']);
      expect(read).not.toContain('/posts/p12/');
    });

    test('does not ask for the page of an MDX entry that is deleted', async () => {
      const read = await readFor(() => rmSync(join(project.dir, 'src/posts/wreck.mdx')), 'barnacles', []);
      expect(read).toContain('/latest/');
      expect(read).not.toContain('/posts/wreck/');
    });

    test('reads no unrelated page for an entry that comes or goes', async () => {
      const file = 'src/posts/q/index.md';
      const added = await readFor(saving(file, post('Last', 'Petrels skim.')), 'petrels', ['/posts/q/']);
      const removed = await readFor(() => rmSync(join(project.dir, file)), 'petrels', []);
      expect(added).toContain('/latest/');
      expect([...added, ...removed]).not.toContain('/harbour/');
    });
  });
}
