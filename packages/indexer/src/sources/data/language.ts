let names: Intl.DisplayNames | undefined;

/** A BCP 47 tag, if the text is one for a known language: `pt_BR` is, `python` and `api` are not. */
export function languageTag(text: string): string | undefined {
  const tag = text.trim().replaceAll('_', '-');
  const language = /^([a-z]{2,3})(?:-[a-z\d]{1,8})*$/i.exec(tag)?.[1];
  if (!language) return undefined;
  names ??= new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });
  return names.of(language) ? tag : undefined;
}
