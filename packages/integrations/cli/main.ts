#!/usr/bin/env node
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { parseArgs } from './args.js';
import { COMMANDS } from './commands.js';
import { printFailure, UsageError } from './failure.js';
import { printCommandHelp, printHelp, usageOf } from './help.js';
import { print, printError } from './terminal.js';
import { tuneForOneBuild, tuneForRebuilds } from './v8-flags.js';

const words = process.argv.slice(2);
const flagWords = words.includes('--') ? words.slice(0, words.indexOf('--')) : words;
const wantsHelp = words[0] === 'help' || flagWords.includes('--help') || flagWords.includes('-h');
const [name, ...rest] = words[0] === 'help' ? words.slice(1) : words;
const isCommand = Object.hasOwn(COMMANDS, name);

async function main(): Promise<void> {
  if (flagWords.includes('--version') || name === '-v') {
    return print(createRequire(import.meta.url)('sitesift/package.json').version);
  }
  if (wantsHelp || name === undefined) return isCommand ? printCommandHelp(name) : printHelp();
  if (!isCommand) {
    const kind = name.startsWith('-') ? 'option' : 'command';
    const site = words.slice(0, kind === 'option' ? 2 : 1).find((word) => existsSync(`${word}/.`));
    const hint = site ? `\nTo index that folder, run: sitesift index ${site}` : '';
    throw new UsageError(
      `unknown ${kind} "${name}". Start with one of: ${Object.keys(COMMANDS).join(', ')}${hint}`,
    );
  }
  const args = parseArgs(rest, COMMANDS[name]);
  const command = await COMMANDS[name].load();
  // After loading: a changed flag makes Node compile its own modules afresh.
  if (args.has('server') || args.has('watch')) tuneForRebuilds();
  else tuneForOneBuild();
  await command.run(args);
}

// A reader such as `head` may leave early. The work goes on, so that the exit status stays true.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
}

function fail(error: unknown): void {
  printFailure(error);
  process.exitCode = error instanceof UsageError ? 2 : 1;
  if (error instanceof UsageError) {
    if (isCommand) printError(`Usage: ${usageOf(name)}`);
    printError(`Run "sitesift ${isCommand ? `${name} ` : ''}--help" for more.`);
  }
}

/** Node ends with status 0 when all that is left is a promise that nothing can settle. */
const failUnfinished = () =>
  fail(
    'Sitesift stopped before its work was done. Does a config script wait for a promise that never settles?',
  );

process.once('beforeExit', failUnfinished);
main()
  .catch(fail)
  .finally(() => process.off('beforeExit', failUnfinished));
