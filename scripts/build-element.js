// Builds <site-search> twice: for the bundle, under fixed names, and for bundlers.
import { readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { build, transform } from 'esbuild';

const SOURCE = 'packages/client/src/element';

const locales = readdirSync(`${SOURCE}/locales`).map((file) => basename(file, '.json'));
const wordFor = (locale) => JSON.parse(readFileSync(`${SOURCE}/locales/${locale}.json`, 'utf8')).search;

/** Style sheets become minified strings. */
const cssAsText = {
  name: 'css-as-text',
  setup({ onLoad }) {
    onLoad({ filter: /\.css$/ }, async ({ path }) => {
      const { code } = await transform(readFileSync(path, 'utf8'), { loader: 'css', minify: true });
      return { contents: code.trim(), loader: 'text' };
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
        .map((locale) => `,${locale}:${wordFor(locale)}`)
        .join(''),
    ),
  },
};

export async function buildElement() {
  await Promise.all([
    build({
      ...common,
      entryPoints: {
        'site-search': `${SOURCE}/site-search.ts`,
        interface: `${SOURCE}/interface/index.ts`,
        highlight: `${SOURCE}/highlight.ts`,
        history: 'packages/client/src/history/runtime.ts',
        ...Object.fromEntries(
          locales.map((locale) => [`locales/${locale}`, `${SOURCE}/locales/${locale}.json`]),
        ),
      },
      outdir: 'dist/runtime',
      minify: true,
      legalComments: 'eof',
      plugins: [cssAsText],
    }),
    build({
      ...common,
      entryPoints: [`${SOURCE}/index.ts`],
      outdir: 'dist/element',
      splitting: true,
      packages: 'external',
      plugins: [cssAsText, sharedEngine],
    }),
  ]);
}
