// npm test [-- <vitest's arguments>]
import { installAndBuild, installPrograms, runNode } from './setup.js';

installPrograms();
installAndBuild();
runNode('node_modules/vitest/vitest.mjs', ['run', ...process.argv.slice(2)]);
