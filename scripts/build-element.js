// Builds <site-search> twice: for the bundle, under fixed names, and for bundlers.
import { readdirSync, readFileSync } from 'node:fs';
import { mkdir, writeFile } from 'node:fs/promises';
import { basename, dirname } from 'node:path';
import { build, transform } from 'esbuild';
import { minify } from 'terser';
import { describeElement } from './element-manifest.js';

const SOURCE = 'packages/client/src/element';
const LIT_NOTICE = '/*! Lit: Copyright 2017 Google LLC, BSD-3-Clause */';

/** Names that only the interface uses, and that nothing in the DOM, the engine or storage shares. */
const INTERNAL_PROPERTIES = new RegExp(
  `^(${`active addressBar answer ask box busy changed chosen completion configure delay dialog draw emit
    endTyping extras fault field forget hover idle images input isOpen isRightToLeft kind locale minLength
    model moveTo panel pick place read readHistory refresh request reset root rows say setQuery settings
    stop submit suggestion typed worth write`
    .split(/\s+/)
    .join('|')})$`,
);

const locales = readdirSync(`${SOURCE}/locales`).map((file) => basename(file, '.json'));
const wordFor = (locale) => JSON.parse(readFileSync(`${SOURCE}/locales/${locale}.json`, 'utf8')).search;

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
  define: {
    LOCALES: JSON.stringify(locales),
    SEARCH_WORDS: JSON.stringify(
      locales
        .filter((locale) => !locale.includes('-'))
        .map((locale) => `,${locale}${wordFor(locale)}`)
        .join(''),
    ),
  },
};

/** Terser finds a few per cent more than esbuild, and the budgets need them. */
async function writeSmaller({ path, text }) {
  const options = {
    module: true,
    ecma: 2020,
    compress: { passes: 3, pure_getters: true, lhs_constants: false },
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
      ...Object.fromEntries(locales.map((name) => [`locales/${name}`, `${SOURCE}/locales/${name}.json`])),
    },
    outdir: 'dist/runtime',
    define: { ...common.define, HOME: 'import.meta.url' },
    minify: true,
    mangleProps: INTERNAL_PROPERTIES,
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
    define: { ...common.define, HOME: JSON.stringify('/sitesift/') },
    splitting: true,
    packages: 'external',
    plugins: [cssAsText, sharedEngine],
  });

export async function buildElement() {
  await Promise.all([buildForBundle(), buildForBundlers()]);
  await writeFile('dist/custom-elements.json', `${JSON.stringify(describeElement(SOURCE), null, 2)}\n`);
}
