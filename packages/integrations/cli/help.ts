import { COMMANDS } from './commands.js';
import { print, styled } from './terminal.js';

function printSection(heading: string, rows: string[][]): void {
  const width = Math.max(...rows.map(([first]) => first.length)) + 2;
  print();
  print(styled('bold', heading));
  for (const [first, second] of rows) print('  ', second ? first.padEnd(width) + second : first);
}

const printExamples = (examples: string[]) =>
  printSection(
    'Examples',
    examples.map((example) => [`sitesift ${example}`]),
  );

export const usageOf = (name: string) => `sitesift ${name} ${COMMANDS[name].operands.join(' ')} [options]`;

export function printHelp(): void {
  const commands = Object.entries(COMMANDS);
  print('Sitesift: search for static sites');
  printSection('Usage', [['sitesift <command> [options]']]);
  printSection(
    'Commands',
    commands.map(([name, { operands, about }]) => [`${name} ${operands.join(' ')}`, about]),
  );
  printSection('Options', [
    ['-h, --help', "Show this help or, after a command, that command's options"],
    ['-v, --version', 'Show the version'],
  ]);
  printExamples(commands.map(([, { examples }]) => examples[0]));
}

export function printCommandHelp(name: string): void {
  const { about, flags, examples } = COMMANDS[name];
  print(about);
  printSection('Usage', [[usageOf(name)]]);
  printSection(
    'Options',
    Object.entries(flags).map(([flag, { value, repeats, about }]) => [
      value ? `--${flag} ${value}` : `--${flag}`,
      repeats ? `${about} (repeatable)` : about,
    ]),
  );
  printExamples(examples);
}
