const ENGLISH = {
  search: 'Search',
  clear: 'Clear',
  close: 'Close',
  loading: 'Searching…',
  oneResult: '1 result',
  results: '{count} results',
  noResults: 'No results for “{query}”',
  corrected: 'Showing results for “{query}”',
  similar: 'Pages with a similar title',
  error: 'Search is not available right now',
  retry: 'Try again',
  more: 'More results',
  all: 'See all results',
  recent: 'Recent searches',
  suggested: 'Suggested pages',
  remove: 'Remove',
  clearHistory: 'Clear history',
  start: 'Type to search this site',
  navigate: 'Navigate',
  open: 'Open',
  complete: 'Complete',
  filters: 'Filters',
  clearFilters: 'Clear filters',
  tags: 'Tags',
  collection: 'Category',
  sort: 'Sort by',
  relevance: 'Relevance',
  newest: 'Newest',
  oldest: 'Oldest',
  title: 'Title',
};

/** The interface's text. A key such as `label.author` names a filter or a sort key. */
export type Strings = Omit<typeof ENGLISH, 'all'> & {
  // Optional, so that a whole `Strings` written before this key existed still compiles.
  all?: string;
  [label: `label.${string}`]: string | undefined;
};

export const english: Strings = ENGLISH;

/** The file in locales/ for a language tag, if there is one. */
export function localeOf(tag: string): string | undefined {
  if (/^zh.(hant|tw|hk|mo)/i.test(tag)) return 'zh-hant';
  const [language] = tag.toLowerCase().split(/[-_]/);
  const name = language === 'no' ? 'nb' : language;
  return LOCALES.includes(name) ? name : undefined;
}

export const fill = (text: string, name: string, value: string): string =>
  text.replaceAll(`{${name}}`, () => value);

export function formatNumber(value: number, language: string): string {
  try {
    return value.toLocaleString(language || 'en');
  } catch {
    // `lang` may hold anything.
    return String(value);
  }
}

/** What to call a filter or a sort key. */
export function labelOf(strings: Strings, name: string): string {
  const builtIn = name === 'tags' || name === 'collection' || name === 'title';
  return (
    strings[`label.${name}`] ?? (builtIn ? strings[name] : name.replace(/^./, (first) => first.toUpperCase()))
  );
}
