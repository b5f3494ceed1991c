const TOKEN = /\*+|\[!?[^\]]+\]|\\?[\s\S]/gu;
const literal = (text: string) => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/**
 * Hugo's globs ignore case, and `**` crosses slashes wherever it stands, as in `/blog**`: picomatch would
 * read that as one star. Gives `undefined` for a glob that is not valid.
 */
export function hugoGlob(glob: string): RegExp | undefined {
  let braces = 0;
  const source = glob.normalize().replace(TOKEN, (token) => {
    if (token[0] === '*') return token.length > 1 ? '.*' : '[^/]*';
    if (token === '?') return '[^/]';
    if (token[0] === '[') return token.replace(/^\[!/, '[^');
    if (token === '{') {
      braces++;
      return '(?:';
    }
    if (token === '}' && braces) {
      braces--;
      return ')';
    }
    return token === ',' && braces ? '|' : literal(token.replace(/^\\(?=.)/, ''));
  });
  try {
    return new RegExp(`^${source}$`, 'iu');
  } catch {
    return undefined;
  }
}
