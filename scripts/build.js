import { rm } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { buildElement } from './build-element.js';
import { buildEngine } from './build-engine.js';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
await rm('dist', { recursive: true, force: true });

await build({
  entryPoints: {
    astro: 'packages/integrations/astro/index.ts',
    'astro-render': 'packages/integrations/astro/render/index.ts',
    eleventy: 'packages/integrations/eleventy/index.ts',
    cli: 'packages/integrations/cli/main.ts',
    indexer: 'packages/indexer/src/index.ts',
    worker: 'packages/indexer/src/pool/worker.ts',
    'client-node': 'packages/indexer/src/client.ts',
  },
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

await Promise.all([buildEngine(), buildElement()]);
