// Builds each stemmer as a script of its own, so that a bundle holds only those of its languages.
import { readFile } from 'node:fs/promises';
import { build } from 'esbuild';

const NOTICE = '/*! @orama/stemmers: Apache-2.0. Snowball: BSD-3-Clause */';

export async function buildStemmers() {
  const list = await readFile('packages/client/src/text/stemmers.ts', 'utf8');
  const entries = [...list.matchAll(/(\w+): .*import\('(.+)'\)/g)].map(([, language, module]) => [
    language,
    module,
  ]);
  await build({
    entryPoints: Object.fromEntries(entries),
    outdir: 'dist/stemmers',
    bundle: true,
    format: 'esm',
    target: 'es2022',
    charset: 'utf8',
    minify: true,
    footer: { js: NOTICE },
    logLevel: 'warning',
  });
}
