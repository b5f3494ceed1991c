import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, onTestFinished, vi } from 'vitest';
import { run } from '../../../../test/support/cli.js';
import { tempDir } from '../../../../test/support/files.js';
import { createSearch } from '../../../client/src/node.js';
import { createIndexer } from '../../../indexer/src/index.js';
import { Feeder, HugoSite } from '../../hugo/index.js';
import { PARTIAL } from '../../hugo/templates.js';

export async function hugo(cwd, ...args) {
  const { status, stdout, stderr } = await run('hugo', ['--noBuildLock', '--panicOnWarning', ...args], {
    cwd,
  });
  expect(status, stdout + stderr).toBe(0);
}

/** The 111 of Hugo 0.111.3, for the one on PATH. */
export const HUGO_VERSION = Number(
  /v0\.(\d+)/.exec(execFileSync('hugo', ['version'], { encoding: 'utf8' }))[1],
);

/** An old Hugo knows `build` and `target` only with an underscore. */
export const keyOf = (name) => (HUGO_VERSION < 145 ? `_${name}` : name);

export const page = (title, more = '', text = `Text of ${title}.`) =>
  `---\ntitle: ${title}\n${more}\n---\n${text}`;

export const layout = (main, header = '') =>
  `<!doctype html><html lang="{{ site.Language }}"><title>{{ .Title }}</title><header>${header}</header><main><h1>{{ .Title }}</h1>${main}</main></html>`;

export const BOX = '{{ partial "sitesift.html" . }}';
const TEASERS =
  '{{ range .Pages }}<h2><a href="{{ .RelPermalink }}">{{ .Title }}</a></h2>{{ .Summary }}{{ end }}';

const layouts = (header) => ({
  'layouts/_default/single.html': layout('{{ .Content }}', header),
  'layouts/_default/list.html': layout(`{{ .Content }}${TEASERS}`, header),
});
const released = (name) => readFileSync(new URL(`version-0.1/${name}.gotmpl`, import.meta.url), 'utf8');

/** The three ways in which a site can list its pages: the files of each, and the lines for `hugo.toml`. */
export const SETUPS = {
  partial: { files: { ...layouts(BOX), 'layouts/partials/sitesift.html': PARTIAL }, config: '' },
  /** What version 0.1 had its users write. */
  template: {
    files: {
      ...layouts(BOX),
      'layouts/partials/sitesift.html': released('partial'),
      'layouts/index.sitesift.json': released('output'),
    },
    config: `outputFormats.sitesift = { mediaType = "application/json", baseName = "sitesift", isPlainText = true }
      outputs.home = ["html", "sitesift"]`,
  },
  /** It lists every regular page, and knows nothing of `search`. A server keeps its `.Scratch` between rebuilds. */
  theme: {
    files: {
      ...layouts(''),
      'layouts/index.json': `{{ .Scratch.Add "all" slice }}{{ range site.Pages }}{{ if or .IsPage .Content }}
        {{ $.Scratch.Add "all" (dict "permalink" .Permalink "title" .Title "content" .Plain "summary" .Summary) }}
        {{ end }}{{ end }}{{ jsonify (.Scratch.Get "all") }}`,
    },
    config: 'outputs.home = ["html", "json"]',
  },
};

/** A project with one of the `SETUPS`. It is not built yet. */
export function project(setup, files, config = '') {
  const settings = `baseURL = "https://example.org/a/"\n${SETUPS[setup].config}\n${config}`;
  return tempDir({ ...SETUPS[setup].files, 'hugo.toml': settings, ...files });
}

/** The hits in a bundle, in all its languages. */
export async function hitsIn(bundle, text = '') {
  const search = await createSearch({ bundle, language: '*' });
  return (await search.query(text, { typos: 0, limit: 99 })).hits;
}

export const urlsIn = async (bundle, text = '') => (await hitsIn(bundle, text)).map(({ url }) => url).sort();

/** Objects among `files` are saved as JSON. */
export const output = (files) =>
  tempDir(
    Object.fromEntries(
      Object.entries(files).map(([path, value]) => [
        path,
        typeof value === 'string' || value instanceof Uint8Array ? value : JSON.stringify(value),
      ]),
    ),
  );

/**
 * Reads an output folder into a real indexer, as often as wanted. Each reading gives the `urls` that were
 * added, the `pages` among them that had no HTML, and a function for the `hits` of all so far.
 */
export function reader(dir, settings = {}) {
  const { options = {} } = settings;
  const indexer = createIndexer({ ...options, threads: 1 });
  onTestFinished(() => indexer.close());
  const [addPage, addHtml] = [vi.spyOn(indexer, 'addPage'), vi.spyOn(indexer, 'addHtml')];
  const [site, feeder] = [new HugoSite(dir, settings), new Feeder(indexer, options)];
  async function hits(text = '') {
    const bundle = tempDir();
    await indexer.write(bundle);
    return hitsIn(bundle, text);
  }
  return async (changed = undefined) => {
    addPage.mockClear();
    addHtml.mockClear();
    const plan = await site.read(changed);
    expect(plan.parts).toHaveLength(1);
    const { skipped, warnings } = await feeder.feed(plan.parts[0]);
    const pages = addPage.mock.calls.map(([page]) => page).sort((a, b) => (a.url < b.url ? -1 : 1));
    const urls = [...addPage.mock.calls, ...addHtml.mock.calls].map(([{ url }]) => url).sort();
    return { pages, urls, hits, skipped, warnings: [...plan.warnings, ...warnings] };
  };
}

export const readFiles = (files, settings = {}) => reader(output(files), settings)();

/** A page's passages, a heading as `#anchor text`. */
export const outline = ({ content }) =>
  content.map(({ text, anchor }) => (anchor ? `#${anchor} ${text}` : text));
