/** What a small change to a site changes in its bundle, between two builds that share no state. */
import { cpSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { buildBundle, bundleFolder } from '../support/bundles.js';
import { digest, inCache, listFiles, writeFile } from '../support/files.js';
import { sum } from '../support/stats.js';

/** The first "the" in the running text of a paragraph, and all that comes before it. */
const FIRST_ARTICLE = /<p>[^<]{20,}? the /;

const NEW_PAGE = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Asking for help</title>
<main role="main"><h1>Asking for help</h1>
<p>Before you report a problem, check that it still happens in the latest release, and search the list of known faults.
Then write down the smallest example that shows it, what you expected, and what you saw. Include the version, the operating
system and the exact text of any error message.</p>
<p>Questions about daily use belong on the mailing list, where other users can answer them too. Please send reports of
security problems in private, so that a fix can be prepared first. Most messages get a reply within two days.</p></main>`;

/** Adds a word, which moves all that follows it, to the page whose path has the lowest hash among those with prose. */
function edit(folder) {
  const paths = listFiles(folder).map(({ path }) => [digest(path), join(folder, path)]);
  for (const [, file] of paths.sort()) {
    const html = readFileSync(file, 'utf8');
    if (FIRST_ARTICLE.test(html)) return writeFile(file, html.replace(FIRST_ARTICLE, '$&remarkable '));
  }
  throw new Error(`No page in ${folder} has a paragraph to edit.`);
}

/** The share of the files in `after` that `before` has with the same name and bytes, and the size of the others. */
function compare(before, after) {
  const known = new Set(listFiles(before).map(({ path }) => path));
  const files = listFiles(after);
  const changed = files.filter(
    ({ path }) =>
      !known.has(path) || !readFileSync(join(before, path)).equals(readFileSync(join(after, path))),
  );
  return { kept: 1 - changed.length / files.length, sent: sum(changed.map(({ size }) => size)) };
}

const CHANGES = { Edit: edit, Page: (folder) => writeFile(join(folder, 'help-wanted.html'), NEW_PAGE) };

/** `targets` are the unchanged site's bundles, by engine. Gives figures by engine. */
export async function measureDeploys(site, targets) {
  const figures = Object.fromEntries(Object.keys(targets).map((engine) => [engine, {}]));
  const changed = { ...site, name: `${site.name}-changed`, folder: inCache('changed', site.name) };
  const tidy = () => rmSync(changed.folder, { recursive: true, force: true });
  for (const [name, change] of Object.entries(CHANGES)) {
    tidy();
    cpSync(site.folder, changed.folder, { recursive: true });
    change(changed.folder);
    for (const { engine, bundle } of Object.values(targets)) {
      await buildBundle(engine, changed);
      const { kept, sent } = compare(bundle, bundleFolder(engine, changed));
      if (kept === 1) throw new Error(`The change to ${site.name} did not reach ${engine}'s bundle.`);
      Object.assign(figures[engine], { [`keptAfter${name}`]: kept, [`sentAfter${name}`]: sent });
    }
  }
  tidy();
  return figures;
}
