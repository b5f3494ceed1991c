import { mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { GENERATORS } from './dev/generators.js';
import { startServer } from './dev/server.js';
import { choose, command, progress, requireWholeRun, wholeNumber } from './support/command.js';
import { inProject, writeFile } from './support/files.js';
import { drawHeading, drawWords, seeded, toSections } from './support/prose.js';
import { hardware, milliseconds, number, seconds, table, writeSection } from './support/report.js';
import { buildSitesift } from './support/setup.js';
import { median, sum } from './support/stats.js';

const USAGE = `npm run bench:dev -- [--generators astro,eleventy,hugo] [--pages 1000,10000] [--edits <n>] [--write]

Measures the time from saving a Markdown entry to finding its new word, under each dev server.`;

const WORDS_PER_PAGE = 600;
const WORDS_PER_EDIT = 40;
const NEW_ENTRIES = 3;
const POLL_MS = 20;
const GIVE_UP_MS = 300_000;
/** Lets a server finish with one save before the next. */
const REST_MS = 2000;

function savePost(folder, id, extra = '') {
  const random = seeded(id);
  const words = drawWords(WORDS_PER_PAGE, random);
  const text = `---\ntitle: "${drawHeading(words, random)}"\n---\n\n${toSections(words, random)}\n\n${extra}\n`;
  writeFile(join(folder, `${id}.md`), text);
}

async function measure({ name, posts, output }, server, dir, pages, edits) {
  const { createSearch } = await import(pathToFileURL(inProject('dist/client-node.js')).href);
  const query = async (text) =>
    (await createSearch({ bundle: `${server.origin}/sitesift/`, timeout: GIVE_UP_MS })).query(text);
  const readPage = async (path) =>
    output
      ? readFileSync(join(dir, output, path, 'index.html'), 'utf8')
      : (await fetch(server.origin + path)).text();
  const pagesRead = (from) =>
    sum(
      [
        ...server
          .log()
          .slice(from)
          .matchAll(/; ([\d,]+) read again/g),
      ].map(([, n]) => Number(n.replace(/,/g, ''))),
    );

  /** The milliseconds from `start` until `check` gives a true value. It may fail until then. */
  async function timeUntil(start, check) {
    let cause;
    const noteFailure = (error) => {
      cause = error;
    };
    while (!(await check().catch(noteFailure))) {
      const log = server.log();
      if (performance.now() - start > GIVE_UP_MS)
        throw new Error(`This never held: ${check}\n${log}`, { cause });
      await setTimeout(POLL_MS);
    }
    return performance.now() - start;
  }

  progress(`${name}: starting`);
  const first = await timeUntil(performance.now(), async () => (await query('')).total >= pages);
  await setTimeout(REST_MS);

  /** Saves an entry with a word that no other has, and waits for it. */
  async function save(id, word) {
    const path = `/posts/${id}/`;
    const logged = server.log().length;
    const saved = performance.now();
    savePost(join(dir, posts), id, `${drawWords(WORDS_PER_EDIT, seeded(pages + id)).join(' ')} ${word}`);
    const [shown, found] = await Promise.all([
      timeUntil(saved, async () => (await readPage(path)).includes(word)),
      timeUntil(saved, async () => (await query(`'${word}`)).hits.some(({ url }) => url.endsWith(path))),
    ]);
    await setTimeout(REST_MS);
    return { shown, found, own: Math.max(0, found - shown), read: pagesRead(logged) };
  }

  const [runs, additions] = [[], []];
  for (let edit = 0; edit < edits; edit++) {
    progress(`${name}: edit ${edit + 1} of ${edits}`);
    runs.push(await save(1 + Math.floor((edit * pages) / edits), `zyzzyva${edit}x`));
  }
  for (let added = 1; added <= NEW_ENTRIES; added++) {
    progress(`${name}: new entry ${added} of ${NEW_ENTRIES}`);
    additions.push(await save(pages + added, `zyzzyva${added}y`));
  }
  return { first, runs, additions };
}

async function run(generator, pages, edits) {
  // Inside the checkout, where the generators and `sitesift` resolve.
  mkdirSync(inProject('.cache'), { recursive: true });
  const dir = mkdtempSync(inProject('.cache/dev-'));
  const folder = join(dir, generator.posts);
  let server;
  try {
    for (const [path, text] of Object.entries(generator.files)) writeFile(join(dir, path), text);
    for (let id = 1; id <= pages; id++) savePost(folder, id);
    server = await startServer(generator, dir);
    return { generator, ...(await measure(generator, server, dir, pages, edits)) };
  } finally {
    await server?.stop();
    rmSync(dir, { recursive: true, force: true, maxRetries: 3 });
  }
}

function report(pages, edits, results) {
  const row = (label, key, pick, format) => [
    label,
    ...results.map(({ runs }) => format(pick(runs.map((one) => one[key])))),
  ];
  const worst = (values) => Math.max(...values);
  return table(
    [
      `${number(pages)} entries, ${edits} edits`,
      ...results.map(({ generator }) => `${generator.name} ${generator.version()}`),
    ],
    [
      row('From saving to finding', 'found', median, milliseconds),
      row('From saving to finding, worst', 'found', worst, milliseconds),
      row('From saving to the page showing it', 'shown', median, milliseconds),
      row('From the page showing it to finding', 'own', median, milliseconds),
      [
        'The same for a new entry',
        ...results.map(({ additions }) => milliseconds(median(additions.map(({ own }) => own)))),
      ],
      row('Pages read again, worst', 'read', worst, number),
      ['From starting the server to the first hits', ...results.map(({ first }) => seconds(first))],
    ],
  );
}

const options = {
  generators: { type: 'string' },
  pages: { type: 'string' },
  edits: { type: 'string' },
  write: { type: 'boolean' },
};

await command(USAGE, options, async (flags) => {
  requireWholeRun(flags, ['generators', 'pages', 'edits']);
  const generators = choose(flags, 'generators', Object.keys(GENERATORS));
  const sizes = (flags.pages ?? '1000,10000').split(',').map((text) => wholeNumber(text, 'pages'));
  const edits = wholeNumber(flags.edits, 'edits') ?? 9;
  buildSitesift();

  const tables = [];
  for (const pages of sizes) {
    const results = [];
    for (const id of generators) results.push(await run(GENERATORS[id], pages, edits));
    tables.push(report(pages, edits, results));
  }
  const text = [...tables, `Measured on ${hardware()}.`].join('\n\n');
  console.log(text);
  if (flags.write) writeSection('performance.md', 'dev', text);
});
