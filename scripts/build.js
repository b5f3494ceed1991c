import { existsSync, readFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { buildElement } from './build-element.js';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
await rm('dist', { recursive: true, force: true });

const present = (entries) =>
  Object.fromEntries(Object.entries(entries).filter(([, file]) => existsSync(file)));

await build({
  entryPoints: present({
    astro: 'packages/integrations/astro/index.ts',
    'astro-render': 'packages/integrations/astro/render/index.ts',
    eleventy: 'packages/integrations/eleventy/index.ts',
    cli: 'packages/integrations/cli/main.ts',
    indexer: 'packages/indexer/src/index.ts',
    worker: 'packages/indexer/src/pool/worker.ts',
    'client-node': 'packages/indexer/src/client.ts',
  }),
  outdir: 'dist',
  chunkNames: 'chunks/[name]-[hash]',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  packages: 'external',
  logLevel: 'warning',
});

const forBrowsers = { bundle: true, format: 'esm', target: 'es2022', charset: 'utf8', logLevel: 'warning' };

await build({
  ...forBrowsers,
  entryPoints: { client: 'packages/client/src/index.ts' },
  outdir: 'dist',
  external: ['@orama/stemmers'],
});

// Every stemmer goes into every bundle, so that its engine can search any other bundle with its own code.
const stemmers = readFileSync('packages/client/src/text/stemmers.ts', 'utf8').matchAll(
  /(\w+): .*import\('(.+)'\)/g,
);
await build({
  ...forBrowsers,
  entryPoints: {
    search: 'packages/client/src/runtime.ts',
    ...Object.fromEntries([...stemmers].map(([, language, module]) => [`stemmers/${language}`, module])),
  },
  outdir: 'dist/runtime',
  minify: true,
});

await buildElement();
