import { execFileSync } from 'node:child_process';
import { inProject, readJson } from '../support/files.js';

const ASTRO_SITE = {
  'astro.config.mjs': "import sitesift from 'sitesift';\nexport default { integrations: [sitesift()] };",
  'src/content.config.js': `import { defineCollection } from 'astro:content';
    import { glob } from 'astro/loaders';
    export const collections = { posts: defineCollection({ loader: glob({ base: 'src/posts', pattern: '*.md' }) }) };`,
  'src/pages/posts/[id].astro': `---
import { getCollection, render } from 'astro:content';
export async function getStaticPaths() {
  return (await getCollection('posts')).map((post) => ({ params: { id: post.id }, props: post }));
}
const { Content } = await render(Astro.props);
---
<html lang="en"><site-search></site-search><main><h1>{Astro.props.data.title}</h1><Content /></main></html>`,
  'src/pages/[...page].astro': `---
import { getCollection } from 'astro:content';
export async function getStaticPaths({ paginate }) {
  return paginate((await getCollection('posts')).sort((a, b) => a.id - b.id), { pageSize: 50 });
}
---
<html lang="en"><main><h1>Posts</h1>{Astro.props.page.data.map(({ data }) => <p>{data.title}</p>)}</main></html>`,
};

const ELEVENTY_SITE = {
  'eleventy.config.mjs': `import sitesift from 'sitesift/eleventy';
    export default function (eleventy) {
      eleventy.addPlugin(sitesift);
    }`,
  'posts/posts.json': '{ "layout": "post.njk", "tags": "posts" }',
  '_includes/post.njk':
    '<html lang="en"><site-search></site-search><main><h1>{{ title }}</h1>{{ content | safe }}</main></html>',
  'index.njk': `---
pagination: { data: collections.posts, size: 50 }
---
<html lang="en"><main><h1>Posts</h1>{% for post in pagination.items %}<p>{{ post.data.title }}</p>{% endfor %}</main></html>`,
};

const HUGO_SITE = {
  'hugo.toml': `disableKinds = ["taxonomy", "term", "rss", "sitemap"]
    markup.goldmark.renderer.unsafe = true`,
  'layouts/_default/single.html':
    '<html lang="en">{{ partial "sitesift.html" . }}<main><h1>{{ .Title }}</h1>{{ .Content }}</main></html>',
  'layouts/_default/list.html':
    '<html lang="en"><main><h1>Posts</h1>{{ range (.Paginate .Pages 50).Pages }}<p>{{ .Title }}</p>{{ end }}</main></html>',
};

const node = (script, ...args) => [process.execPath, inProject(script), ...args];
const versionOf = (name) => readJson(inProject('node_modules', name, 'package.json')).version;
const hugo = (...args) => execFileSync('hugo', args, { encoding: 'utf8' });

/**
 * Each generator's site, the folder of its entries, and the commands that set it up and serve it. With `output`, a page
 * is read from that folder, since the server does not answer while Sitesift builds on its thread.
 */
export const GENERATORS = {
  astro: {
    name: 'Astro',
    version: () => versionOf('astro'),
    files: ASTRO_SITE,
    posts: 'src/posts',
    serve: (port) => node('node_modules/astro/astro.js', 'dev', '--host', '127.0.0.1', '--port', port),
  },
  eleventy: {
    name: 'Eleventy',
    version: () => versionOf('@11ty/eleventy'),
    files: ELEVENTY_SITE,
    posts: 'posts',
    output: '_site',
    serve: (port) => node('node_modules/@11ty/eleventy/cmd.cjs', '--serve', '--incremental', '--port', port),
  },
  hugo: {
    name: 'Hugo',
    version: () => /v([\d.]+)/.exec(hugo('version'))[1],
    files: HUGO_SITE,
    posts: 'content/posts',
    setUp: node('dist/cli.js', 'hugo', '--init'),
    serve: (port) => node('dist/cli.js', 'hugo', '--server', '--', '--port', port),
  },
};
