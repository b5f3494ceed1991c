import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { command, progress, requireWholeRun, wholeNumber } from './support/command.js';
import { inProject, readJson, writeFile } from './support/files.js';
import { drawHeading, drawWords, seeded, toSections } from './support/prose.js';
import { hardware, milliseconds, number, seconds, table, writeSection } from './support/report.js';
import { buildSitesift } from './support/setup.js';
import { median, sum } from './support/stats.js';

const USAGE = `node bench/dev.js [--pages <n>] [--edits <n>] [--write]

Measures the time from saving a Markdown entry to finding its new word, under astro dev.`;

const WORDS_PER_PAGE = 600;
const POLL_MS = 20;
const GIVE_UP_MS = 600_000;

const SITE = {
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

function savePost(dir, id, extra = '') {
  const random = seeded(id);
  const words = drawWords(WORDS_PER_PAGE, random);
  const text = `---\ntitle: "${drawHeading(words, random)}"\n---\n\n${toSections(words, random)}\n\n${extra}\n`;
  writeFile(join(dir, `src/posts/${id}.md`), text);
}

/** The milliseconds from `start` until `check` gives a true value. */
async function timeUntil(start, check) {
  while (!(await check())) {
    if (performance.now() - start > GIVE_UP_MS) throw new Error(`This never held: ${check}`);
    await setTimeout(POLL_MS);
  }
  return performance.now() - start;
}

function startAstro(dir) {
  const args = [inProject('node_modules/astro/astro.js'), 'dev', '--host', '127.0.0.1', '--port', '0'];
  const env = {
    ...process.env,
    ASTRO_TELEMETRY_DISABLED: '1',
    ASTRO_DISABLE_UPDATE_CHECK: 'true',
    NO_COLOR: '1',
  };
  const child = spawn(process.execPath, args, { cwd: dir, env, stdio: ['ignore', 'pipe', 'inherit'] });
  let log = '';
  child.stdout.on('data', (text) => {
    log += text;
  });
  return {
    stop: () => child.kill('SIGKILL'),
    log() {
      if (child.exitCode !== null) throw new Error(`astro dev ended:\n${log}`);
      return log;
    },
  };
}

async function measure(dir, astro, pages, edits) {
  const { createSearch } = await import(pathToFileURL(inProject('dist/client-node.js')).href);
  const address = () => /http:\/\/127\.0\.0\.1:\d+/.exec(astro.log())?.[0];
  await timeUntil(performance.now(), address);
  const connect = () => createSearch({ bundle: `${address()}/sitesift/`, timeout: GIVE_UP_MS });
  const pagesRead = () =>
    [...astro.log().matchAll(/\] Read ([\d,]+) page/g)].map(([, n]) => Number(n.replace(/,/g, '')));

  progress('Reading every page');
  const first = await timeUntil(performance.now(), async () => (await connect()) && pagesRead().length > 0);

  const runs = [];
  for (let edit = 0; edit < edits; edit++) {
    progress(`Edit ${edit + 1} of ${edits}`);
    const id = 1 + Math.floor((edit * pages) / edits);
    const word = `zyzzyva${edit}x`;
    const updates = pagesRead().length;
    const saved = performance.now();
    savePost(dir, id, word);
    const [shown, found] = await Promise.all([
      timeUntil(saved, async () => (await (await fetch(`${address()}/posts/${id}/`)).text()).includes(word)),
      timeUntil(saved, async () => {
        const { hits } = await (await connect()).query(`'${word}`);
        return hits.some(({ url }) => url.endsWith(`/posts/${id}/`));
      }),
    ]);
    // Lets Astro finish with this save before the next.
    await setTimeout(1000);
    runs.push({ shown, found, read: sum(pagesRead().slice(updates)) });
  }
  return { first, runs };
}

function report(pages, { first, runs }) {
  const row = (label, key, format) => {
    const values = runs.map((run) => run[key]);
    return [label, format(median(values)), format(Math.max(...values))];
  };
  const { version } = readJson(inProject('node_modules/astro/package.json'));
  return [
    table(
      [`${number(pages)} entries, ${runs.length} edits`, 'Median', 'Worst'],
      [
        row('From saving to finding', 'found', milliseconds),
        row("From saving to Astro's own page showing it", 'shown', milliseconds),
        row('Pages read again', 'read', number),
      ],
    ),
    `The aim is under a second. Reading every page, at the first search, took ${seconds(first)}.`,
    `Astro ${version}; ${hardware()}.`,
  ].join('\n\n');
}

const options = { pages: { type: 'string' }, edits: { type: 'string' }, write: { type: 'boolean' } };

await command(USAGE, options, async (flags) => {
  requireWholeRun(flags, ['pages', 'edits']);
  const pages = wholeNumber(flags.pages, 'pages') ?? 1000;
  const edits = wholeNumber(flags.edits, 'edits') ?? 9;
  buildSitesift();

  // Inside the checkout, where `astro` and `sitesift` resolve.
  mkdirSync(inProject('.cache'), { recursive: true });
  const dir = mkdtempSync(inProject('.cache/dev-'));
  for (const [path, text] of Object.entries(SITE)) writeFile(join(dir, path), text);
  for (let id = 1; id <= pages; id++) savePost(dir, id);
  const astro = startAstro(dir);
  try {
    const text = report(pages, await measure(dir, astro, pages, edits));
    console.log(text);
    if (flags.write) writeSection('performance.md', 'dev', text);
  } finally {
    astro.stop();
    rmSync(dir, { recursive: true, force: true, maxRetries: 3 });
  }
});
