import picomatch from 'picomatch';

export interface PathFilter {
  /** Whether a name such as `.git` or `node_modules` is passed over: it is, unless an `include` glob spells it out. */
  isHidden(name: string): boolean;
  /** False if `exclude` covers the whole folder, which then need not be listed. */
  mayHoldFiles(folder: string): boolean;
  takes(path: string): boolean;
}

/** The globs that one may mean: `drafts` is a file or `drafts/**`, and `a\b` is Windows' way to write `a/b`. */
function spellings(glob: string): string[] {
  const clean = glob
    .normalize()
    .replace(/\\(?![()[\]{}])/g, '/')
    .replace(/^\.?\//, '');
  if (clean.endsWith('/') || !clean) return [`${clean}**`];
  return clean.includes('*') ? [clean] : [clean, `${clean}/**`];
}

function matcher(globs: string[]): (path: string) => boolean {
  if (!globs.length) return () => false;
  const isMatch = picomatch(globs, { dot: true, windows: false });
  return (path) => {
    const composed = path.normalize();
    const lowered = composed.replace(/\.\w+$/, (extension) => extension.toLowerCase());
    return isMatch(composed) || (lowered !== composed && isMatch(lowered));
  };
}

/** Applies the `include` and `exclude` options to paths with forward slashes. `!glob` inverts either. */
export function pathFilter(include: string[] = [], exclude: string[] = []): PathFilter {
  const isNegated = (glob: string) => /^!(?!\()/.test(glob);
  const plain = (globs: string[]) => globs.filter((glob) => !isNegated(glob)).flatMap(spellings);
  const negated = (globs: string[]) => globs.filter(isNegated).flatMap((glob) => spellings(glob.slice(1)));

  const wanted = plain(include);
  const unwanted = [...plain(exclude), ...negated(include)];
  const spared = negated(exclude);
  const [isWanted, isUnwanted, isSpared] = [wanted, unwanted, spared].map(matcher);
  const isPruned = matcher(spared.length ? [] : unwanted.filter((glob) => glob.endsWith('/**')));
  const named = new Set(wanted.flatMap((glob) => glob.split('/')));
  return {
    isHidden: (name) => (name.startsWith('.') || name === 'node_modules') && !named.has(name),
    mayHoldFiles: (folder) => !isPruned(folder),
    takes: (path) => (!wanted.length || isWanted(path)) && (!isUnwanted(path) || isSpared(path)),
  };
}
