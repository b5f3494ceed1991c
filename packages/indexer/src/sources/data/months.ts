/** English is always tried first; the other names are loaded when one is needed. */
const LOCALES =
  'de fr es it pt nl sv da nb fi pl cs sk hu ro tr ru uk bg el ca id hr sl lt lv et he ar hi'.split(' ');
const ENGLISH = 'january february march april may june july august september october november december'.split(
  ' ',
);

const key = (name: string) => name.toLowerCase().replace(/^(?:de |d’)|\.$/g, '');

/** Name to month, or to 0 where languages disagree: "listopad" is November in Polish, October in Croatian. */
let names: Map<string, number> | undefined;

function loadNames(): Map<string, number> {
  const found = new Map<string, number>();
  for (const locale of LOCALES) {
    for (const month of ['long', 'short'] as const) {
      // With a day, some languages inflect the month.
      for (const day of ['numeric', undefined] as const) {
        const format = new Intl.DateTimeFormat(locale, { month, day, calendar: 'gregory', timeZone: 'UTC' });
        for (let number = 1; number <= 12; number++) {
          const parts = format.formatToParts(Date.UTC(2000, number - 1, 15));
          const name = key(parts.find((part) => part.type === 'month')?.value ?? '');
          found.set(name, (found.get(name) ?? number) === number ? number : 0);
        }
      }
    }
  }
  return found;
}

/** The month, from 1, that a word names. */
export function monthNumber(word: string, anyLanguage: boolean): number | undefined {
  const name = key(word);
  if (!anyLanguage)
    return (name.length > 2 && ENGLISH.findIndex((one) => one.startsWith(name)) + 1) || undefined;
  names ??= loadNames();
  return names.get(name) || undefined;
}
