// Builds the engine for browsers: as a bundle's search.js, and for bundlers.
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { build } from 'esbuild';
import { minify } from 'terser';

const SOURCE = 'packages/client/src';
const ENGLISH_NOTICE = '/*! porter2: MIT */';

/** porter2 is CommonJS with one export. Read as a module, it needs none of esbuild's interop code. */
const porterAsModule = {
  name: 'porter-as-module',
  setup({ onLoad }) {
    onLoad({ filter: /porter2[\\/]dist[\\/]index\.js$/ }, async ({ path }) => {
      const source = await readFile(path, 'utf8');
      return {
        contents: source
          .replace(/^Object\.defineProperty\(exports.*/m, '')
          .replace('exports.stem =', 'export const stem ='),
      };
    });
  },
};

const common = { bundle: true, format: 'esm', target: 'es2022', charset: 'utf8', logLevel: 'warning' };

/** Gives the script's name, without its ending. */
async function buildFormat1() {
  const { metafile } = await build({
    ...common,
    entryPoints: { 'format-1': `${SOURCE}/format-1/index.ts` },
    entryNames: '[name]-[hash]',
    outdir: 'dist/runtime',
    minify: true,
    metafile: true,
  });
  return basename(Object.keys(metafile.outputs)[0], '.js');
}

async function buildRuntime() {
  const { outputFiles } = await build({
    ...common,
    entryPoints: [`${SOURCE}/runtime.ts`],
    define: { FORMAT_1_SCRIPT: JSON.stringify(await buildFormat1()) },
    minify: true,
    plugins: [porterAsModule],
    write: false,
  });
  // terser takes another few percent off what esbuild leaves.
  const { code } = await minify(outputFiles[0].text, { module: true, ecma: 2022, compress: { passes: 2 } });
  await mkdir('dist/runtime', { recursive: true });
  await writeFile('dist/runtime/search.js', `${code}\n${ENGLISH_NOTICE}\n`);
}

export async function buildEngine() {
  await Promise.all([
    buildRuntime(),
    build({
      ...common,
      entryPoints: { jump: `${SOURCE}/search/complete/title-matcher.ts` },
      outdir: 'dist/runtime',
      minify: true,
    }),
    build({
      ...common,
      entryPoints: { client: `${SOURCE}/index.ts` },
      outdir: 'dist',
      chunkNames: 'client/[name]-[hash]',
      splitting: true,
      external: ['@orama/stemmers'],
    }),
  ]);
}
