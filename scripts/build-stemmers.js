// Builds each stemmer as a script of its own, so that a bundle holds only those of its languages.
import { appendFile, readFile } from 'node:fs/promises';
import { build } from 'esbuild';

const FOLDER = 'packages/client/src/text/stemmers';
const NOTICE = '/*! @orama/stemmers: Apache-2.0. Snowball: BSD-3-Clause */\n';

export async function buildStemmers() {
  const list = await readFile(`${FOLDER}/list.ts`, 'utf8');
  // The names are those that `stemmerName` gives.
  const entries = [...list.matchAll(/(\w+): .*import\('(.+)'\)/g)].map(([, language, module]) => [
    `${language}-2`,
    module.replace(/^\.(.+)\.js$/, `${FOLDER}$1.ts`),
  ]);
  const { metafile } = await build({
    entryPoints: Object.fromEntries(entries),
    outdir: 'dist/stemmers',
    bundle: true,
    format: 'esm',
    target: 'es2022',
    charset: 'utf8',
    minify: true,
    metafile: true,
    logLevel: 'warning',
  });
  for (const [file, { inputs }] of Object.entries(metafile.outputs)) {
    if (Object.keys(inputs).some((input) => input.includes('@orama'))) await appendFile(file, NOTICE);
  }
}
