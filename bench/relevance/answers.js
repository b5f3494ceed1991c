import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { Worker } from 'node:worker_threads';
import { getBundle } from '../support/bundles.js';
import { progress } from '../support/command.js';
import { digest, folderDigest, inCache, readJson, writeFile } from '../support/files.js';
import { versionOf } from '../support/setup.js';

const BUILDS_A_BUNDLE = ['sitesift', 'pagefind'];

/** Each engine gets a thread, with room for the libraries that hold the Rust manual in memory. */
async function ask(engine, site, texts, flags) {
  const bundle = BUILDS_A_BUNDLE.includes(engine) ? await getBundle(engine, site, flags) : undefined;
  progress(`${site.name}: asking ${engine} ${texts.length} queries`);
  const worker = new Worker(new URL('worker.js', import.meta.url), {
    workerData: { engine, site, bundle, texts },
    resourceLimits: { maxOldGenerationSizeMb: 8192 },
  });
  const [answers] = await once(worker, 'message');
  await worker.terminate();
  return answers;
}

function cacheFile(engine, { name, folder, ...selectors }) {
  const setup = [engine, 'documents'].map((file) =>
    readFileSync(new URL(`${file}.js`, import.meta.url), 'utf8'),
  );
  const key = digest([setup, selectors, folderDigest(folder)]);
  return inCache('answers', `${engine}-${versionOf(engine)}-${name}-${key}.json`);
}

/** The paths of an engine's top ten pages for each query. Only the other engines' are cached. */
export async function getAnswers(engine, { site, queries }, flags) {
  const texts = queries.map(({ text }) => text);
  if (engine === 'sitesift') return ask(engine, site, texts, flags);
  const file = cacheFile(engine, site);
  const known = new Map(readJson(file));
  const unknown = texts.filter((text) => flags.fresh || !known.has(text));
  if (unknown.length > 0) {
    const answers = await ask(engine, site, unknown, flags);
    for (const [index, text] of unknown.entries()) known.set(text, answers[index]);
    writeFile(file, JSON.stringify([...known]));
  }
  return texts.map((text) => known.get(text));
}
