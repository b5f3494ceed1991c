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

/** `html` is the package's folder of pages. `prepare` gives a page's content, or nothing to leave it out. */
function manual(name) {
  const { debian, ...selectors } = MANUALS[name];
  return {
    debian,
    html: `usr/share/doc/${debian}/html`,
    prepare: (path, content) => !LEFT_OUT.test(path) && !REDIRECT.test(content.toString()) && content,
    ...selectors,
  };
}

/** The keywords are the answers, and the other two are a redirect and notes for the help's authors. */
const NOT_HELP = /<meta itemprop="keywords"[^>]*>|<noscript>.*?<\/noscript>|<div id="DEBUG".*?<\/div>/gs;

function libreOfficeHelp(language) {
  return {
    debian: `libreoffice-help-${language.toLowerCase()}`,
    html: 'usr/share/libreoffice/help',
    prepare: (path, content) =>
      path.startsWith(`${language}/text/`) && content.toString().replace(NOT_HELP, ''),
    root: '#DisplayArea',
    language,
  };
}

function download({ debian, html, prepare }, folder) {
  progress(`Downloading ${debian}`);
  mkdirSync(dirname(folder), { recursive: true });
  const work = mkdtempSync(`${folder}-`);
  const run = (program, ...args) => execFileSync(program, args, { cwd: work, stdio: ['ignore', 2, 2] });
  try {
    run('apt-get', 'download', debian);
    run('dpkg-deb', '-x', readdirSync(work)[0], 'package');
    const pages = join(work, 'package', html);
    for (const { path } of listFiles(pages)) {
      const content = path.endsWith('.html') && prepare(path, readFileSync(join(pages, path)));
      if (content) writeFile(join(work, 'site', path), content);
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

/** Finds a manual, or `libreoffice-<language>`, in the folder `sites` or, without one, in the cache, downloading it if need be. */
export function getSite(name, sites) {
  const source = name in MANUALS ? manual(name) : libreOfficeHelp(name.replace('libreoffice-', ''));
  const { debian, html, prepare, ...selectors } = source;
  const folder = sites ? resolve(sites, name) : inCache('sites', name);
  if (!existsSync(folder)) {
    if (sites) throw new UsageError(`--sites: there is no folder ${folder}.`);
    download({ debian, html, prepare }, folder);
  }
  return { name, folder, ...selectors };
}
