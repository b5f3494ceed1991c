/** The articles, conjunctions and prepositions that Arabic and Hebrew write onto the next word, in their order. */
const CLITICS = new Map([
  ['ar', /^[وف]?(?:[بك]?(?:ال)?|لل?)$/],
  ['he', /^ו?(?:[כמ]?ש)?[בכלמ]?ה?$/],
]);
const LONGEST = 4;

export const hasClitics = (language: string): boolean => CLITICS.has(language);

/**
 * What is left of a spelling without each run of letters that may be clitics: ולבית gives לבית and בית. Only a
 * dictionary could tell which is meant, so all count.
 */
export function withoutClitics(language: string, spelling: string, shortest = 3): string[] {
  const rests: string[] = [];
  for (let at = 1; at <= Math.min(LONGEST, spelling.length - shortest); at++) {
    if (CLITICS.get(language)?.test(spelling.slice(0, at))) rests.push(spelling.slice(at));
  }
  return rests;
}
