// npm start                          builds the Eleventy fixture with its index, and serves it
// npm start -- <dir>                 indexes your own built site, and serves it
// npm start -- [dir] --port <n> ...  flags go to `sitesift serve`
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { installAndBuild, root, runNode } from './setup.js';

const words = process.argv.slice(2);
const hasSite = words.length > 0 && !words[0].startsWith('-');

installAndBuild();
// npm runs scripts in the project's root, but a path means what it did where the user typed it.
process.chdir(process.env.INIT_CWD ?? '.');

if (hasSite) {
  runNode('dist/cli.js', ['index', words[0]], { cwd: '.' });
} else {
  const fixture = join(root, 'fixtures/eleventy');
  runNode('node_modules/@11ty/eleventy/cmd.cjs', ['--quiet'], { cwd: fixture });
  words.unshift(join(fixture, '_site'));
}

// A signal sent to npm alone ends the shell between it and this process, and gets no further.
if (process.env.npm_lifecycle_event === 'start') {
  const parent = process.ppid;
  setInterval(() => process.ppid !== parent && process.exit(), 500).unref();
}

// Served by this process, so that no server outlives it.
process.argv.splice(2, Number.POSITIVE_INFINITY, 'serve', ...words);
await import(pathToFileURL(join(root, 'dist/cli.js')).href);
