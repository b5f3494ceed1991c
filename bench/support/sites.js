import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { progress, UsageError } from './command.js';
import { inCache, listFiles, writeFile } from './files.js';

/** `root` and `exclude` tell the other engines where the content is. Sitesift is told nothing. */
const MANUALS = {
  postgres: { debian: 'postgresql-doc-15', exclude: '.navheader,.navfooter' },
  python: { debian: 'python3.11-doc', root: '[role=main]', exclude: '.headerlink' },
  rust: { debian: 'rust-doc', root: 'main' },
};

export const SITE_NAMES = Object.keys(MANUALS);

/** Indexes would give the answers away, and source listings hold no prose. */
const LEFT_OUT = /^(?:(?:genindex[^/]*|bookindex|py-modindex|search|contents)\.html$|src\/|_modules\/)/;
const REDIRECT = /<meta[^>]+http-equiv=["']?refresh/i;

function download(debian, folder) {
  progress(`Downloading ${debian}`);
  mkdirSync(dirname(folder), { recursive: true });
  const work = mkdtempSync(`${folder}-`);
  const run = (program, ...args) => execFileSync(program, args, { cwd: work, stdio: ['ignore', 2, 2] });
  try {
    run('apt-get', 'download', debian);
    run('dpkg-deb', '-x', readdirSync(work)[0], 'package');
    const html = join(work, 'package/usr/share/doc', debian, 'html');
    for (const { path } of listFiles(html)) {
      if (!path.endsWith('.html') || LEFT_OUT.test(path)) continue;
      const content = readFileSync(join(html, path));
      if (!REDIRECT.test(content.toString())) writeFile(join(work, 'site', path), content);
    }
    renameSync(join(work, 'site'), folder);
  } catch (error) {
    throw new UsageError(
      `Could not get ${debian}: ${error.message}\nRun "apt-get update" on Debian 12, or give --sites.`,
    );
  } finally {
    rmSync(work, { recursive: true, force: true });
  }
}

/** Finds a manual in the folder `sites` or, without one, in the cache, downloading it if need be. */
export function getSite(name, sites) {
  const { debian, ...selectors } = MANUALS[name];
  const folder = sites ? resolve(sites, name) : inCache('sites', name);
  if (!existsSync(folder)) {
    if (sites) throw new UsageError(`--sites: there is no folder ${folder}.`);
    download(debian, folder);
  }
  return { name, folder, ...selectors };
}
