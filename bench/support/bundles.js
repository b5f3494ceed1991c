import { cpSync, existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { progress } from './command.js';
import { digest, folderDigest, inCache, inProject, listFiles, readJson, writeFile } from './files.js';
import { measureProcess } from './process.js';
import { versionOf } from './setup.js';

const COMMANDS = {
  sitesift: ({ folder }, out) => [process.execPath, inProject('dist/cli.js'), 'index', folder, '--out', out],
  // The binary itself: through its npm wrapper, Pagefind would be charged for starting Node.
  pagefind: ({ folder, root, exclude, language = 'en' }, out) => [
    createRequire(import.meta.url).resolve(
      `@pagefind/${process.platform}-${process.arch}/bin/pagefind_extended`,
    ),
    ...['--site', folder, '--output-path', out, '--force-language', language],
    ...(root ? ['--root-selector', root] : []),
    ...(exclude ? ['--exclude-selectors', exclude] : []),
  ],
};

/** Each checkout has bundles of its own, so that two versions of the code can be compared. */
export const bundleFolder = (engine, site) =>
  inCache('bundles', site.name, engine === 'sitesift' ? `sitesift-${digest(inProject())}` : engine);

const stampFile = (engine, site) => `${bundleFolder(engine, site)}.json`;

function stamp(engine, site) {
  const code =
    engine === 'sitesift'
      ? listFiles(inProject('dist')).map(({ path }) => readFileSync(inProject('dist', path), 'utf8'))
      : versionOf(engine);
  return digest([code, COMMANDS[engine](site, ''), folderDigest(site.folder)]);
}

/** Indexes a site from nothing, and gives the `time` and `memory` that it took. */
export async function buildBundle(engine, site) {
  progress(`${site.name}: indexing with ${engine}`);
  const out = bundleFolder(engine, site);
  for (const path of [stampFile(engine, site), out]) rmSync(path, { recursive: true, force: true });
  mkdirSync(dirname(out), { recursive: true });
  const built = stamp(engine, site);
  // Run from the cache, where neither engine finds a config file.
  const { time, memory } = await measureProcess(COMMANDS[engine](site, out), dirname(out));
  writeFile(stampFile(engine, site), JSON.stringify(built));
  return { time, memory };
}

/**
 * Gives the folder of a site's bundle, building it unless the same code made it from the same site.
 * `reuse` keeps an older Sitesift index and gives it today's runtime, for work on the client alone.
 */
export async function getBundle(engine, site, { reuse } = {}) {
  const out = bundleFolder(engine, site);
  if (reuse && engine === 'sitesift' && existsSync(stampFile(engine, site))) {
    cpSync(inProject('dist/runtime'), out, { recursive: true });
    writeFile(stampFile(engine, site), JSON.stringify('reused'));
  } else if (readJson(stampFile(engine, site)) !== stamp(engine, site)) await buildBundle(engine, site);
  return out;
}
