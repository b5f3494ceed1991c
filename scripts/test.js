// npm test [-- <vitest's arguments>]             every test
// npm run test:quick [-- <vitest's arguments>]   those that start no browser, generator or other process
import { installAndBuild, installPrograms, runNode } from './setup.js';

const words = process.argv.slice(2);
const isQuick = words[0] === '--quick';

if (!isQuick) installPrograms();
installAndBuild();
runNode('node_modules/vitest/vitest.mjs', [
  'run',
  ...(isQuick ? ['--project=!slow', ...words.slice(1)] : words),
]);
