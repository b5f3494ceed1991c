import { parseArgs } from 'node:util';

/** A mistake in how a benchmark was called, shown without a stack. */
export class UsageError extends Error {}

/** Progress goes to stderr, so that stdout is the report alone. */
export const progress = (message) => console.error(message);

/** Parses the flags and runs `main(flags, positionals)`, or prints `usage` for `--help`. */
export async function command(usage, options, main) {
  try {
    const { values, positionals } = parseArgs({
      options: { ...options, help: { type: 'boolean' } },
      allowPositionals: true,
    });
    if (values.help) console.log(usage);
    else await main(values, positionals);
  } catch (error) {
    if (!(error instanceof UsageError) && !String(error.code).startsWith('ERR_PARSE_ARGS')) throw error;
    console.error(`${error.message}\nRun with --help for the flags.`);
    process.exitCode = 2;
  }
}

/** Reads a flag that lists some of `valid`, with commas. Left out, it means all of them. */
export function choose(flags, name, valid) {
  const chosen = flags[name]?.split(',') ?? valid;
  const unknown = chosen.find((item) => !valid.includes(item));
  if (unknown !== undefined) throw new UsageError(`--${name}: "${unknown}" is none of ${valid.join(', ')}.`);
  return valid.filter((item) => chosen.includes(item));
}

export function wholeNumber(text, name) {
  if (text === undefined) return undefined;
  if (!/^[1-9]\d*$/.test(text)) throw new UsageError(`--${name}: "${text}" is not a whole number above 0.`);
  return Number(text);
}

/** The docs hold whole runs only, so `--write` refuses the flags that narrow one. */
export function requireWholeRun(flags, narrowing) {
  const used = narrowing.find((name) => flags[name] !== undefined);
  if (flags.write && used) throw new UsageError(`--write records a whole run: leave out --${used}.`);
}
