/**
 * The edits (an added, dropped or changed letter, or a swap) from `typed` to `word`, or with `asPrefix`
 * to the nearest start of it. Any answer above `limit` only means "too many".
 */
export function editDistance(typed: string, word: string, limit: number, asPrefix = false): number {
  if (typed.length - word.length > limit || (!asPrefix && word.length - typed.length > limit))
    return limit + 1;
  let beforeLast: number[] = [];
  let last = Array.from({ length: word.length + 1 }, (_, j) => j);
  for (let i = 1; i <= typed.length; i++) {
    const row = [i];
    for (let j = 1; j <= word.length; j++) {
      row[j] = Math.min(last[j] + 1, row[j - 1] + 1, last[j - 1] + (typed[i - 1] === word[j - 1] ? 0 : 1));
      if (i > 1 && j > 1 && typed[i - 1] === word[j - 2] && typed[i - 2] === word[j - 1]) {
        row[j] = Math.min(row[j], beforeLast[j - 2] + 1);
      }
    }
    if (Math.min(...row) > limit) return limit + 1;
    beforeLast = last;
    last = row;
  }
  return asPrefix ? Math.min(...last) : last[word.length];
}
