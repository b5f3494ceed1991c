import { resolve } from 'node:path';

const SHORT_NAMES: Record<string, string> = {
  c: 'contentdir',
  d: 'destination',
  e: 'environment',
  l: 'layoutdir',
  s: 'source',
  t: 'theme',
};

/** The flags that Hugo is, or was, run with. Some of them decide what the project is and where it is built. */
export class HugoFlags {
  constructor(readonly words: string[] = []) {}

  /** The last value of a flag, written as `--name x`, `--name=x`, `-n x`, `-n=x` or `-nx`. */
  value(name: string): string | undefined {
    const values = this.words.flatMap((word, at) => {
      const [, long, short, attached] = /^-(?:-(\w+)|([a-zA-Z]))=?(.*)$/s.exec(word) ?? [];
      const isIt = (long?.toLowerCase() ?? SHORT_NAMES[short]) === name.toLowerCase();
      return isIt ? attached || (this.words[at + 1] ?? []) : [];
    });
    return values.at(-1);
  }

  has(...spellings: string[]): boolean {
    return this.words.some((word) => spellings.includes(word.replace(/=true$/, '')));
  }

  /** These flags, and the given one unless they have it already. */
  withDefault(name: string, value: string | undefined): HugoFlags {
    if (value === undefined || this.value(name) !== undefined) return this;
    return new HugoFlags([`--${name}`, value, ...this.words]);
  }

  get environment(): string {
    return this.value('environment') || process.env.HUGO_ENVIRONMENT || process.env.HUGO_ENV || 'production';
  }

  configDir(project: string): string {
    return resolve(project, this.value('configDir') ?? 'config');
  }

  /**
   * What another `hugo` command needs to see the same project. `hugo config` refuses most flags of a build,
   * so some go as environment variables.
   */
  forQuestions(): { args: string[]; env: Record<string, string> } {
    const given = (names: string[]) =>
      names.flatMap((name) => {
        const value = this.value(name);
        return value === undefined ? [] : [{ name, value }];
      });
    const flags = given(['config', 'configDir', 'environment', 'themesDir', 'ignoreVendorPaths']);
    const variables = given(['theme', 'contentDir', 'layoutDir']);
    return {
      args: flags.map(({ name, value }) => `--${name}=${value}`),
      env: Object.fromEntries(variables.map(({ name, value }) => [`HUGO_${name.toUpperCase()}`, value])),
    };
  }
}
