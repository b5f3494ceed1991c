// npm run docs: builds the README and docs/ into a searchable site in _site/.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { installAndBuild, root, runNode } from './setup.js';

installAndBuild();
// Imported only now, since it needs the packages that the line above installs.
const { writeSite } = await import('./docs/site.js');

const out = join(root, '_site');
rmSync(out, { recursive: true, force: true });
await writeSite(out);
runNode('dist/cli.js', ['index', out]);
console.log('Look at it with: npm start -- _site');
