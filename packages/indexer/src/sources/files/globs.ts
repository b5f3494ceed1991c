import picomatch from 'picomatch';

export interface PathFilter {
  /** Whether the walk may pass over a file or folder that tools, not authors, make. */
  isHidden(name: string): boolean;
  mayHoldFiles(folder: string): boolean;
  takes(path: string): boolean;
}

/** A backslash is Windows' separator unless it escapes a bracket. A plain name may be a folder's. */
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
