/** Tags that name the same index as another. */
const SAME_AS: Record<string, string> = { nb: 'no', nn: 'no', iw: 'he', in: 'id' };

/** The index that a language tag belongs to: `en-US` → `en`. Empty for a tag that names no language. */
export function indexLanguage(tag = ''): string {
  const [primary, ...rest] = tag.trim().toLowerCase().split(/[-_]/);
  if (!/^[a-z]{2,3}$/.test(primary) || primary === 'und') return '';
  // The two Chinese scripts share too few characters for one query to serve both.
  if (primary === 'zh' && /^(hant|tw|hk|mo)$/.test(rest[0])) return 'zh-hant';
  return SAME_AS[primary] ?? primary;
}

/** Whether a language writes compounds as one word. */
export const joinsWords = (language: string): boolean =>
  /^(af|da|de|et|fi|fo|hu|is|lb|nl|no|sv)$/.test(language);

/** The letters that may join a compound's halves in those languages, as the s in Arbeitszeit. */
export const COMPOUND_LINKS = ['', 's', 'n', 'e', 'es', 'en', 'er'];

const COMMON_ENDINGS: Record<string, string> = {
  da: 'e en er et ne',
  de: 'e en er es n s',
  et: 'a d e i u',
  fi: 'a i n t',
  hu: 'a ak e ek k ok t',
  nl: 'e en s',
  no: 'a e en er et ne',
  sv: 'a an ar en er et na or',
};

/** The endings that a noun's stem most often has in a language. */
export const commonEndings = (language: string): string[] => (COMMON_ENDINGS[language] ?? 's').split(' ');
