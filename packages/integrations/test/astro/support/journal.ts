const layout = `---
import { ClientRouter } from 'astro:transitions';
const { title } = Astro.props.frontmatter ?? Astro.props;
---
<html lang={Astro.currentLocale ?? 'en'}>
  <head><meta charset="utf-8" /><title>{title} | Journal</title><ClientRouter /></head>
  <body><header><site-search></site-search></header><main><h1>{title}</h1><slot /></main></body>
</html>`;

const page = (script, markup) => `---
import { getCollection, getEntry, render } from 'astro:content';
import Layout from '/src/Layout.astro';
${script}
---
${markup}`;

const pixel = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNkYPhfDwAChwGA60e6kgAAAABJRU5ErkJggg==',
  'base64',
);

export const post = (title, body, more = '') => `---\ntitle: ${title}\n${more}\n---\n\n${body}\n`;

/** A site with every way of making a page out of an entry, and of showing an entry on another page. */
export const journal = {
  'src/Layout.astro': layout,
  'src/Aside.astro':
    '<div class="aside">Beware of quicksand. <slot /></div><style>.aside { color: #123456 }</style>',
  'src/content.config.js': `
    import { defineCollection } from 'astro:content';
    import { file, glob } from 'astro/loaders';
    import { z } from 'astro/zod';
    const files = (name) => glob({ base: './src/content/' + name, pattern: '**/*.{md,mdx}' });
    export const collections = {
      posts: defineCollection({
        loader: files('posts'),
        schema: ({ image }) =>
          z.object({ title: z.string(), draft: z.boolean().optional(), when: z.date().optional(), cover: image().optional(), heroImage: image().optional() }),
      }),
      essays: defineCollection({ loader: files('essays'), schema: z.object({ title: z.string() }) }),
      texts: defineCollection({ loader: files('texts') }),
      legal: defineCollection({ loader: files('legal') }),
      people: defineCollection({ loader: file('src/people.json'), schema: z.object({ title: z.string() }) }),
      tools: defineCollection({
        loader: () => [
          { id: 'rake', name: 'Garden rake', maker: { name: 'Fennel Works' }, notes: 'Wholesale margin' },
          { id: 'hoe', name: 'Dutch hoe', maker: { name: 'Sorrel Forge' } },
          { id: 'prototype', name: 'Unreleased dibber', maker: { name: 'Sorrel Forge' }, search: false },
        ],
      }),
    };`,

  'src/content/posts/otters.md': post(
    'Watching otters',
    'They hunt at dusk.\n\n## Their holts\n\nA burrow in the bank.',
    'description: Patience by the estuary\ntags: [mustelids, rivers]\nwhen: 2024-03-05\ncover: ./cover.png',
  ),
  'src/content/posts/cover.png': pixel,
  // Bundlers keep one copy of equal files.
  'src/content/posts/hero.png': Buffer.concat([pixel, Buffer.alloc(1)]),
  'src/content/posts/dunes.mdx': post(
    'Crossing dunes',
    "import Aside from '../../Aside.astro';\n\n<Aside>Follow the marram grass.</Aside>",
    'tags: coast, sand\nheroImage: ./hero.png',
  ),
  'src/content/posts/moved.md': post('Café birds', 'Sparrows under the tables.', 'slug: été/café 1.5'),
  'src/content/posts/unfinished.md': post('Unfinished', 'Half a thought on narwhals.', 'draft: true'),
  'src/content/posts/private.md': post('Private', 'Where the orchids grow.', 'search: false'),
  'src/content/texts/about.md': post('About the journal', 'Written on trains.', 'tags: [colophon]'),
  'src/content/texts/praise.md': post('Kind words', 'A splendid read.', 'tags: [testimonial]'),
  'src/content/essays/привет.md': post(
    'A greeting from afar',
    'Samovars steam.',
    'tags: [tea]\nlanguage: de',
  ),
  // Astro reads it, though it is not UTF-8.
  'src/content/essays/latin.md': Buffer.from(post('Pâté', 'Kept in the larder.', 'search: false'), 'latin1'),
  'src/content/essays/тайна.md': post('A secret', 'The key is under the mat.', 'search: false'),
  'src/people.json': '[{ "id": "hermit", "title": "The hermit", "search": false }]',
  'src/content/legal/terms.md': post('Terms', 'Indemnity applies.'),

  // The URL does not follow from the entry's id, and the props hold a second entry.
  'src/pages/notes/[year]/[...slug].astro': page(
    `import { Image } from 'astro:assets';
    export async function getStaticPaths() {
      const posts = await getCollection('posts', ({ data }) => !data.draft);
      const next = posts.find(({ id }) => id === 'otters');
      return posts.map((post) => ({ params: { year: '2024', slug: post.id }, props: { next, post } }));
    }
    const { Content } = await render(Astro.props.post);
    const { cover, heroImage } = Astro.props.post.data;`,
    '<Layout title="A note">{cover && <Image src={cover} alt="" />}{heroImage && <img src={heroImage.src} alt="" />}<Content /></Layout>',
  ),
  // Neither the entry nor its id reaches the page.
  'src/pages/essays/[name].astro': page(
    `export async function getStaticPaths() {
      const names = { привет: 'privet', тайна: 'taina', latin: 'larder' };
      const essays = await Promise.all((await getCollection('essays')).map(async (essay) => ({
        name: names[essay.id], title: essay.data.title, Content: (await render(essay)).Content,
      })));
      return essays.map((essay, at) => ({ params: { name: essay.name }, props: { essay, next: essays[at + 1] } }));
    }
    const { title, Content } = Astro.props.essay;`,
    '<Layout title={title}><Content /></Layout>',
  ),
  'src/pages/clauses/[number].astro': page(
    `export const getStaticPaths = async () => (await getCollection('legal')).map(({ rendered }, at) => ({
      params: { number: String(at + 1) }, props: { html: rendered.html },
    }));`,
    '<Layout title="A clause"><div set:html={Astro.props.html} /></Layout>',
  ),
  // Only the entry's data reaches the page.
  'src/pages/shop/[id].astro': page(
    `export async function getStaticPaths() {
      return (await getCollection('tools')).map(({ id, data }) => ({ params: { id }, props: { tool: data } }));
    }`,
    '<Layout title={Astro.props.tool.name}><p>In stock.</p></Layout>',
  ),
  // Only the id does.
  'src/pages/people/[id].astro': page(
    `export const getStaticPaths = async () => (await getCollection('people')).map(({ id }) => ({ params: { id } }));
    const person = (await getCollection('people')).find(({ id }) => id === Astro.params.id);`,
    '<Layout title={person.data.title}><p>Lives alone.</p></Layout>',
  ),
  // No props at all.
  'src/pages/legal/[id].astro': page(
    `export const getStaticPaths = () => [{ params: { id: 'terms' } }];
    const { Content } = await render(await getEntry('legal', Astro.params.id));`,
    '<Layout title="Small print"><Content /></Layout>',
  ),
  'src/pages/about.astro': page(
    `const { Content } = await render(await getEntry('texts', 'about'));`,
    '<Layout title="Who writes this"><Content /></Layout>',
  ),
  // These three show an entry and are not its page.
  'src/pages/index.astro': page(
    `const { Content } = await render(await getEntry('posts', 'otters'));`,
    '<Layout title="Welcome"><p>Greetings, wanderer.</p><Content /></Layout>',
  ),
  'src/pages/subscribe.astro': page(
    `const { Content } = await render(await getEntry('texts', 'praise'));`,
    '<Layout title="Subscribe"><Content /></Layout>',
  ),
  'src/pages/archive/[...page].astro': page(
    `export async function getStaticPaths({ paginate }) {
      const tools = await getCollection('tools', ({ data }) => data.search !== false);
      return paginate(tools.sort((a, b) => a.id.localeCompare(b.id)), { pageSize: 1 });
    }
    const { currentPage, data } = Astro.props.page;`,
    `<Layout title={'Archive ' + currentPage}><p>Sheet of {data[0].id}.</p></Layout>`,
  ),

  'src/pages/plain.md': post('Plain page', 'Made of lichen.', 'layout: ../Layout.astro\ntags: [loose]'),
  'src/pages/unlisted.md': post('Unlisted', 'Secret truffles.', 'layout: ../Layout.astro\nsearch: false'),
  'src/pages/fr/about.astro': page('', '<Layout title="À propos"><p>Les chevaux galopent.</p></Layout>'),
  'src/pages/fragment.astro': page('export const partial = true;', '<p>Swapped-in widget.</p>'),
  'src/pages/500.astro': page('', '<Layout title="Oops"><p>A calamity.</p></Layout>'),
  'src/pages/embed.js': `
    export const GET = () => new Response('<!DOCTYPE html><p>Embedded', { headers: { 'content-type': 'text/html' } });`,
  // Another integration's middleware, which keeps only what a browser would show.
  'minify.js': `export async function onRequest(_, next) {
    const response = await next();
    if (!response.headers.get('content-type')?.includes('html')) return response;
    return new Response((await response.text()).replace(/<!--.*?-->|(?<=<\\/html>).*/gs, ''), response);
  }`,
  'public/old.html':
    '<!doctype html><html lang="en"><title>Old page</title><main><h1>Old page</h1><p>Fossil text.</p></main>',
};

const JOURNAL_OPTIONS = `{
  fields: { date: (data) => data.when && new Date(data.when.getTime()) },
  collections: { legal: false, tools: { boost: 3, fields: { title: 'name', maker: { from: 'maker.name', filter: true } } } },
}`;

/** `settings` and `options` are source code. */
export const configOf = (settings, options = JOURNAL_OPTIONS) => `
  import mdx from '@astrojs/mdx';
  import node from '@astrojs/node';
  import sitesift from 'sitesift';
  import { existsSync } from 'node:fs';
  const entrypoint = new URL('minify.js', import.meta.url);
  const minify = {
    name: 'minify',
    hooks: { 'astro:config:setup': ({ addMiddleware }) => { if (existsSync(entrypoint)) addMiddleware({ entrypoint, order: 'pre' }); } },
  };
  export default { devToolbar: { enabled: false }, integrations: [minify, mdx(), sitesift(${options})], ${settings} };`;
