/** Tells a page's language from its path, where its text does not gainsay the path. */

/** Languages that sites are published in. All of ISO 639 would claim folders such as `io`, `os` and `ts`. */
const LANGUAGES =
  'af ar az be bg bn bs ca cs cy da de el en eo es et eu fa fi fil fr ga gl gu he hi hr hu hy id is it ja ka kk ' +
  'km kn ko lt lv mk mn mr ms nb ne nl nn no pa pl pt ro ru sk sl sq sr sv sw ta te th tl tr uk ur uz vi zh';
const LANGUAGE = new RegExp(
  `^(?:${LANGUAGES.replaceAll(' ', '|')})(?:[-_](?:hans|hant|latn|cyrl))?(?:[-_](?:(?!js)[a-z]{2}|419))?$`,
  'i',
);

/** Codes that name little else. Any other may be a department or a place: `hr`, `it`, `uk`. */
const UNMISTAKABLE = /^(?:de|en|fr|ja|ko|nl|pt|ru|sv|zh)$|-/i;
/** Common abbreviations whose languages cannot fill a page without letters beyond a to z. */
const NEVER_PLAIN = /^(?:ar|be|ca|cs|ga|hr|is|pa|uk)$/i;

/** Frequent in English and rare elsewhere, unlike "a", "in", "to" and "is". */
const ENGLISH_WORD =
  /^(?:the|and|of|with|you|your|our|this|that|from|how|what|when|which|will|must|should|has|can|it|its|they)$/;
/** They make up about a fifth of English prose, and a few percent of a translation that quotes English. */
const ENGLISH_SHARE = 0.08;
const SAMPLE_LENGTH = 4000;

export const isLanguageCode = (name: string): boolean => LANGUAGE.test(name);

export function readsAsEnglish(text: string): boolean {
  const words =
    text
      .slice(0, SAMPLE_LENGTH)
      .toLowerCase()
      .match(/\p{L}+/gu) ?? [];
  return words.filter((word) => ENGLISH_WORD.test(word)).length > words.length * ENGLISH_SHARE;
}

/** Whether a page with this text, in a folder named `code`, is in that language: `hr/leave.md` may not be. */
export function fitsLanguage(code: string, text: string): boolean {
  if (UNMISTAKABLE.test(code)) return true;
  const isPlain = !/[^\P{L}a-zA-Z]/u.test(text);
  return !readsAsEnglish(text) && !(isPlain && NEVER_PLAIN.test(code));
}
