import { UsageError } from './failure.js';

export interface Flag {
  /** How help writes its value. A flag without one is a switch. */
  value?: string;
  /** It may be given several times. */
  repeats?: boolean;
  about: string;
}

export interface Syntax {
  flags: Record<string, Flag>;
  /** `<required>`, `[optional]`, or last `[any number...]`. */
  operands: string[];
  /** What follows `--` is for another program, if it starts with a flag. */
  passesOn?: boolean;
}

/** A parsed command line. Its getters throw a `UsageError` for a value of the wrong form. */
export class Args {
  constructor(
    readonly operands: string[],
    private readonly values: Map<string, string[]>,
    /** The words that are for another program. */
    readonly passedOn: string[] = [],
  ) {}

  has(name: string): boolean {
    return this.values.has(name);
  }

  text(name: string): string | undefined {
    return this.values.get(name)?.[0];
  }

  list(name: string): string[] | undefined {
    return this.values.get(name);
  }

  number(name: string): number | undefined {
    const text = this.text(name);
    return text === undefined ? undefined : toNumber(text, name);
  }

  integer(name: string, least: number, most = Number.POSITIVE_INFINITY): number | undefined {
    const value = this.number(name);
    if (value === undefined || (Number.isInteger(value) && value >= least && value <= most)) return value;
    const range = Number.isFinite(most) ? `from ${least} to ${most}` : `of ${least} or more`;
    throw new UsageError(`--${name} needs a whole number ${range}, not "${this.text(name)}"`);
  }

  /** The `name=value` pairs of a repeated flag. */
  pairs(name: string): [string, string][] | undefined {
    return this.list(name)?.map((text) => {
      const [, key, value] = /^([^=]+)=(.+)$/s.exec(text) ?? [];
      if (key === undefined) throw new UsageError(`--${name} needs the form name=value, not "${text}"`);
      return [key, value];
    });
  }

  numberPairs(name: string): Record<string, number> | undefined {
    const pairs = this.pairs(name);
    return pairs && Object.fromEntries(pairs.map(([key, value]) => [key, toNumber(value, name)]));
  }
}

function toNumber(text: string, flag: string): number {
  if (text.trim() && Number.isFinite(Number(text))) return Number(text);
  throw new UsageError(`--${flag} needs a number, not "${text}"`);
}

/** Written by hand because `util.parseArgs` takes `-word` in a query, and `--sort -date`, for flags. */
export function parseArgs(words: string[], { flags, operands: expected, passesOn }: Syntax): Args {
  const takesWords = expected.at(-1)?.endsWith('...]');
  const operands: string[] = [];
  const values = new Map<string, string[]>();
  const queue = [...words];
  const passedOn: string[] = [];

  for (let word = queue.shift(); word !== undefined; word = queue.shift()) {
    if (word === '--') {
      (passesOn && queue[0]?.startsWith('-') ? passedOn : operands).push(...queue.splice(0));
      continue;
    }
    const [, dashes, name, attached] = /^(--?)([^\s=]+)(?:=(.*))?$/s.exec(word) ?? [];
    if (!dashes || (dashes === '-' && takesWords)) {
      operands.push(word);
      continue;
    }
    if (dashes === '-' || !Object.hasOwn(flags, name)) {
      const valid = Object.keys(flags).map((flag) => `--${flag}`);
      let hint = takesWords ? `\nTo search for ${dashes}${name}, write -- before the words.` : '';
      if (passesOn) hint = `\nIf it is one of Hugo's, write -- before it.`;
      throw new UsageError(`unknown option ${dashes}${name}. The valid ones are: ${valid.join(', ')}${hint}`);
    }
    const flag = flags[name];
    if (!flag.value) {
      if (attached !== undefined) throw new UsageError(`--${name} takes no value`);
      values.set(name, []);
      continue;
    }
    const value = attached ?? (queue[0]?.startsWith('--') ? undefined : queue.shift());
    if (!value) throw new UsageError(`--${name} needs a value: --${name} ${flag.value}`);
    if (values.has(name) && !flag.repeats) throw new UsageError(`--${name} is given twice`);
    values.set(name, [...(values.get(name) ?? []), value]);
  }

  const missing = expected.find((operand, at) => operand.startsWith('<') && !operands[at]);
  if (missing) throw new UsageError(`${missing} is missing`);
  if (!takesWords && operands.length > expected.length) {
    const extra = operands[expected.length];
    throw new UsageError(`unexpected argument "${extra}". Put quotes around a glob, or a path with spaces`);
  }
  return new Args(operands, values, passedOn);
}
