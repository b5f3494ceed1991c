import { copyFile, readFile, rm } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { buildElement } from './build-element.js';
import { buildEngine } from './build-engine.js';
import { buildStemmers } from './build-stemmers.js';
import { writeLicences } from './licences.js';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
await rm('dist', { recursive: true, force: true });

const { dependencies } = JSON.parse(await readFile('package.json', 'utf8'));

const { metafile } = await build({
  entryPoints: {
    astro: 'packages/integrations/astro/index.ts',
    'astro-render': 'packages/integrations/astro/render/index.ts',
    starlight: 'packages/integrations/starlight/index.ts',
    'starlight-sidebar': 'packages/integrations/starlight/sidebar.ts',
    eleventy: 'packages/integrations/eleventy/index.ts',
    cli: 'packages/integrations/cli/main.ts',
    indexer: 'packages/indexer/src/index.ts',
    worker: 'packages/indexer/src/threads/worker.ts',
    'client-node': 'packages/client/src/node.ts',
  },
  outdir: 'dist',
  chunkNames: 'chunks/[name]-[hash]',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  // The libraries that every build needs are development dependencies, and bundled: each thread then
  // starts sooner, and users are spared msgpackr's native addon.
  external: [...Object.keys(dependencies), 'astro', 'astro:*'],
  metafile: true,
  logLevel: 'warning',
});

await copyFile('packages/integrations/starlight/Search.astro', 'dist/Search.astro');
await Promise.all([buildEngine(), buildStemmers(), buildElement(), writeLicences(metafile)]);
