/** The characters of a name. Each has a column in the trie's table; any other gets column 0, which is empty. */
const ALPHABET = 'abcdefghijklmnopqrstuvwxyz0123456789-:';
const WIDTH = ALPHABET.length + 1;
const COLUMNS = new Uint8Array(128);
for (const [index, letter] of [...ALPHABET].entries()) {
  COLUMNS[letter.charCodeAt(0)] = index + 1;
  COLUMNS[letter.toUpperCase().charCodeAt(0)] = index + 1;
}

/**
 * Makes a function that gives the position in `names` of the name at a place in a text, or -1.
 * It is a trie, so that no string is made for each of a site's millions of tags and attributes.
 */
export function nameFinder(names: string[]): (units: Uint16Array, start: number, end: number) => number {
  const nodes = names.join('').length + 1;
  const children = new Uint16Array(nodes * WIDTH);
  const found = new Int16Array(nodes).fill(-1);
  let count = 1;
  for (const [index, name] of names.entries()) {
    let node = 0;
    for (let at = 0; at < name.length; at++) {
      const edge = node * WIDTH + COLUMNS[name.charCodeAt(at)];
      children[edge] ||= count++;
      node = children[edge];
    }
    found[node] = index;
  }
  return (units, start, end) => {
    let node = 0;
    for (let at = start; at < end; at++) {
      const code = units[at];
      node = code < 128 ? children[node * WIDTH + COLUMNS[code]] : 0;
      if (node === 0) return -1;
    }
    return found[node];
  };
}
