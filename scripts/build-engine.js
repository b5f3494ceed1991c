// Builds the engine for browsers: as a bundle's search.js, and for bundlers.
import { mkdir, writeFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { build } from 'esbuild';
import { minify } from 'terser';

const SOURCE = 'packages/client/src';

const common = { bundle: true, format: 'esm', target: 'es2022', charset: 'utf8', logLevel: 'warning' };

/** Builds a script that search.js loads when it needs it. Gives its name, which has a hash, without the ending. */
async function buildPart(name, entry) {
  const { metafile } = await build({
    ...common,
    entryPoints: { [name]: `${SOURCE}/${entry}` },
    entryNames: '[name]-[hash]',
    outdir: 'dist/runtime',
    minify: true,
    metafile: true,
  });
  return basename(Object.keys(metafile.outputs)[0], '.js');
}

async function buildRuntime() {
  const parts = {
    format1: await buildPart('format-1', 'format-1/index.ts'),
    explain: await buildPart('explain', 'search/score/explain.ts'),
  };
  const { outputFiles } = await build({
    ...common,
    entryPoints: [`${SOURCE}/runtime.ts`],
    define: { PARTS: JSON.stringify(parts) },
    minify: true,
    write: false,
  });
  // terser takes another few percent off what esbuild leaves.
  const { code } = await minify(outputFiles[0].text, { module: true, ecma: 2022, compress: { passes: 2 } });
  await mkdir('dist/runtime', { recursive: true });
  await writeFile('dist/runtime/search.js', `${code}\n`);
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
