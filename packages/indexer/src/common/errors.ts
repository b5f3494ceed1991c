/** One thing wrong with one input. */
export interface Problem {
  /** The file, or a name such as "record 3" for input that has none. */
  file: string;
  line?: number;
  cause: string;
}

export function describeProblem({ file, line, cause }: Problem): string {
  return `${file}${line === undefined ? '' : `:${line}`}: ${cause}`;
}

/** Bad input or options. The message is written for the site's owner and lists every problem found. */
export class BuildError extends Error {
  override name = 'BuildError';
  readonly problems: Problem[];

  constructor(problems: Problem | Problem[]) {
    const all = [problems].flat();
    const lines = all.map(describeProblem);
    super(all.length === 1 ? lines[0] : `${all.length} problems:\n  ${lines.join('\n  ')}`);
    this.problems = all;
  }
}
