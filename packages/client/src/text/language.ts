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
