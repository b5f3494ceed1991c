// Builds <site-search> twice: for the bundle, under fixed names, and for bundlers.
import { readdirSync, readFileSync } from 'node:fs';
import { mkdir, writeFile } from 'node:fs/promises';
import { basename, dirname } from 'node:path';
import { build, transform } from 'esbuild';
import { minify } from 'terser';
import { describeElement } from './element-manifest.js';

const SOURCE = 'packages/client/src/element';
const LIT_NOTICE = '/*! Lit: Copyright 2017 Google LLC, BSD-3-Clause */';

const locales = readdirSync(`${SOURCE}/locales`).map((file) => basename(file, '.json'));
/** Norwegian pages often say `no` for Bokmål. */
const localeFiles = { ...Object.fromEntries(locales.map((name) => [name, name])), no: 'nb' };
const readLocale = (name) => JSON.parse(readFileSync(`${SOURCE}/locales/${localeFiles[name]}.json`, 'utf8'));

/** Each language's entry in the loader's `SEARCH_WORDS`. */
const searchWords = Object.fromEntries(
  Object.keys(localeFiles)
    .filter((name) => !name.includes('-'))
    .map((name) => [name, `,${name}${readLocale(name).search}`]),
);
/** The bundle's loader has room for about this many. The indexer swaps them for the site's own languages. */
const COMMON_LANGUAGES = ['de', 'es', 'fr', 'zh'];
const commonWords = COMMON_LANGUAGES.map((name) => searchWords[name]);

/** Style sheets become minified strings. */
const cssAsText = {
  name: 'css-as-text',
  setup({ onLoad }) {
    onLoad({ filter: /\.css$/ }, async ({ path }) => {
      const { code } = await transform(readFileSync(path, 'utf8'), { loader: 'css', minify: true });
      return { contents: code.trim().replace(/(?<=[,:(]) | (?=\))/g, ''), loader: 'text' };
    });
  },
};

/** The engine is the one that `sitesift/client` gives, so an application holds a single copy. */
const sharedEngine = {
  name: 'shared-engine',
  setup({ onResolve }) {
    onResolve({ filter: /^\.\.\/index\.js$/ }, ({ importer }) =>
      /element[\\/]index\.ts$/.test(importer) ? { path: '../client.js', external: true } : undefined,
    );
  },
};

const common = {
  bundle: true,
  format: 'esm',
  target: 'es2022',
  charset: 'utf8',
  logLevel: 'warning',
};

const define = (HOME, words) => ({
  HOME,
  LOCALES: JSON.stringify(locales),
  SEARCH_WORDS: JSON.stringify(words.join('')),
});

/** Terser finds a few per cent more than esbuild, and the budgets need them. */
async function writeSmaller({ path, text }) {
  const options = {
    module: true,
    ecma: 2020,
    compress: { passes: 3, hoist_funs: true, unsafe_arrows: true, pure_getters: true, lhs_constants: false },
  };
  // Only templates hold line breaks by now, and those are there for the reader, except between attributes.
  const { code } = await minify(text.replace(/\n +(?=[<>$])/g, '').replace(/\n +/g, ' '), options);
  const notice = text.includes('_$litType$') ? LIT_NOTICE : '';
  await mkdir(dirname(path), { recursive: true });
  await writeFile(path, notice + code);
}

async function buildForBundle() {
  const { outputFiles } = await build({
    ...common,
    entryPoints: {
      'site-search': `${SOURCE}/site-search.ts`,
      interface: `${SOURCE}/interface/index.ts`,
      'custom-hit': `${SOURCE}/custom-hit.ts`,
      highlight: `${SOURCE}/highlight.ts`,
      history: 'packages/client/src/history/runtime.ts',
      ...Object.fromEntries(
        Object.entries(localeFiles).map(([name, file]) => [
          `locales/${name}`,
          `${SOURCE}/locales/${file}.json`,
        ]),
      ),
    },
    outdir: 'dist/runtime',
    define: define('import.meta.url', commonWords),
    minify: true,
    legalComments: 'none',
    write: false,
    plugins: [cssAsText],
  });
  await Promise.all(outputFiles.map(writeSmaller));
}

const buildForBundlers = () =>
  build({
    ...common,
    entryPoints: [`${SOURCE}/index.ts`],
    outdir: 'dist/element',
    define: define(JSON.stringify('/sitesift/'), Object.values(searchWords)),
    splitting: true,
    packages: 'external',
    plugins: [cssAsText, sharedEngine],
  });

export async function buildElement() {
  await Promise.all([buildForBundle(), buildForBundlers()]);
  await writeFile('dist/search-words.json', JSON.stringify({ common: commonWords, all: searchWords }));
  await writeFile('dist/custom-elements.json', `${JSON.stringify(describeElement(SOURCE), null, 2)}\n`);
}
