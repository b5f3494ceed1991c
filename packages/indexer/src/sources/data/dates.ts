import { monthNumber } from './months.js';

/** Milliseconds since the epoch, why there are none, or `undefined` for a value that stands for no date. */
export type DateReading = number | 'ambiguous' | 'invalid' | undefined;

type Day = [year: number, month: number, day?: number];

/** Hours from UTC. Any other name, such as IST with its three meanings, counts as UTC, which keeps the day. */
const ZONES: Record<string, number> = {
  ...{ z: 0, ut: 0, utc: 0, gmt: 0, wet: 0, west: 1, cet: 1, cest: 2, eet: 2, eest: 3, msk: 3 },
  ...{ est: -5, edt: -4, cst: -6, cdt: -5, mst: -7, mdt: -6, pst: -8, pdt: -7, jst: 9, kst: 9 },
};

/** A time of day that ends a date: "T14:30:00.5+01:00", " at 2pm", ", 2:30 p.m. EDT". */
const TIME = new RegExp(
  [
    /(?:t|,? (?:at |um |à )?)(?<hour>\d\d?)(?=:\d\d| ?[ap]\.?m\b)/,
    /(?::(?<minute>\d\d)(?::(?<second>\d\d)(?:[.,](?<fraction>\d+))?)?)?/,
    / ?(?:(?<half>[ap])\.?m\b\.?)?/,
    / ?(?<zone>[a-z]{1,4})? ?(?:(?<sign>[+-])(?<zoneHour>\d\d?):?(?<zoneMinute>\d\d)?)?/,
    // What Go, JavaScript and Java add after the offset: "CET", "(CET)", "[Europe/Paris]".
    /(?: [a-z]{3,5}| [+-]\d+| ?\(.*\)|\[.*\])?$/,
  ]
    .map(({ source }) => source)
    .join(''),
);
/** The `date` command puts the year last: "Mon Mar 25 14:30:00 CET 2024". */
const YEAR_AFTER_TIME = /( \d\d?:\d\d(?::\d\d)?(?: [a-z]{3,4}| [+-]\d{4})?)( \d{4})$/;
const COMPACT = /^(\d{4})(\d\d)(\d\d)t(\d\d)(\d\d)(\d\d)/;
const YEAR_FIRST = /^(\d{4})(?: ?[-/.年년] ?| )(\d\d?)(?:(?: ?[-/.月월] ?| )(\d\d?) ?[.日일]?| ?[月월])?$/;
const YEAR_LAST = /^(\d\d?)([-/. ]) ?(\d\d?)\2 ?(\d{4}|\d\d)\.?$/;
const LONGEST = 100;

/** A date without a zone is taken as UTC, so that every machine builds the same bundle. */
export function parseDate(value: unknown): number | undefined {
  const reading = readDate(value);
  return typeof reading === 'number' ? reading : undefined;
}

export function readDate(value: unknown): DateReading {
  if (value === undefined || value === null) return undefined;
  if (value instanceof Date) return checked(value.getTime());
  if (typeof value === 'number') return readNumber(value);
  if (typeof value !== 'string' || value.length > LONGEST) return 'invalid';

  const text = value.normalize('NFKC').toLowerCase().replace(/\s+/g, ' ').replaceAll('−', '-').trim();
  if (!text || text.startsWith('0000-00-00')) return undefined;
  if (/^\d+$|^-?\d{9,}(?:\.\d+)?$/.test(text)) return readNumber(Number(text));
  const spelt = text.replace(COMPACT, '$1-$2-$3t$4:$5:$6').replace(YEAR_AFTER_TIME, '$2$1');
  const time = TIME.exec(spelt);
  const day = readDay(spelt.slice(0, time?.index).trim());
  if (typeof day !== 'string') return checked(startOf(day) + (time ? sinceMidnight(time.groups ?? {}) : 0));
  return day === 'invalid' ? readLeadingDay(spelt) : day;
}

/** The day in "25.03.2024, 14.30 Uhr" or "March 25, 2024 at noon": the shortest start that is a whole day. */
function readLeadingDay(text: string): DateReading {
  for (const { 0: number, index } of text.matchAll(/\d+/g)) {
    const day = readDay(text.slice(0, index + number.length));
    if (day === 'ambiguous') return day;
    if (day !== 'invalid' && day[2] !== undefined) return checked(startOf(day));
  }
  return 'invalid';
}

/** Go, and so Hugo, writes a missing date as the first day of year 1. */
function checked(ms: number): DateReading {
  const year = new Date(ms).getUTCFullYear();
  if (Number.isNaN(year) || year > 9999) return 'invalid';
  return year <= 1 ? undefined : ms;
}

/** A year, `20240305`, or a Unix time. A time below 10^11 is in seconds: as milliseconds it would be before 1974. */
function readNumber(number: number): DateReading {
  if (number === 0) return undefined;
  const size = Math.abs(number);
  if (size >= 1e8) return checked(Math.round(size < 1e11 ? number * 1000 : number));
  const [, year, month = '1', day = '1'] = /^([12]\d{3})(?:(\d\d)(\d\d))?$/.exec(String(number)) ?? [];
  return year ? checked(startOf([+year, +month, +day])) : 'invalid';
}

function readDay(text: string): Day | 'ambiguous' | 'invalid' {
  const iso = YEAR_FIRST.exec(text);
  if (iso) return [+iso[1], +iso[2], iso[3] ? +iso[3] : undefined];
  const [, first, separator, second, year] = YEAR_LAST.exec(text) ?? [];
  if (!year) return readWords(text) ?? 'invalid';
  if (year.length < 4) return 'ambiguous';
  if (+second > 12) return [+year, +first, +second];
  // Those who write dots put the day first.
  return +first > 12 || +first === +second || separator === '.' ? [+year, +second, +first] : 'ambiguous';
}

/** A month's name, a year, perhaps a day, and a few other words, such as a weekday or "de". */
function readWords(text: string): Day | undefined {
  const numbers: string[] = text.match(/\d+/g) ?? [];
  const words = text.match(/[\p{L}\p{M}]+/gu) ?? [];
  const year = numbers.find((number) => number.length === 4);
  const days = numbers.filter((number) => number !== year);
  if (!year || days.length > 1 || words.length > (days.length ? 5 : 2)) return undefined;
  for (const anyLanguage of [false, true]) {
    // Take the last word that names a month, since a weekday comes first and may look like a month: "mar. 5 nov. 2024".
    const months = words.map((word) => monthNumber(word, anyLanguage));
    const at = months.findLastIndex(Boolean);
    const mayBeWeekday = !anyLanguage && words[at] === 'mar' && at === 0 && words.length > 1;
    if (at >= 0 && !mayBeWeekday) return [+year, months[at] as number, days.length ? +days[0] : undefined];
  }
  return undefined;
}

function startOf([year, month, day = 1]: Day): number {
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? date.getTime() : Number.NaN;
}

/** Milliseconds from midnight in UTC, from the parts of `TIME`. */
function sinceMidnight(time: Record<string, string>): number {
  const { hour, minute = 0, second = 0, fraction = '', half, zone, sign, zoneHour, zoneMinute = 0 } = time;
  if (+hour > (half ? 12 : 24) || +minute > 59 || +second > 60 || +zoneHour > 23) return Number.NaN;
  const hours = half ? (+hour % 12) + (half === 'p' ? 12 : 0) : +hour;
  const offset = sign ? (sign === '-' ? -1 : 1) * (+zoneHour * 60 + +zoneMinute) : (ZONES[zone] ?? 0) * 60;
  return ((hours * 60 + +minute - offset) * 60 + +second) * 1000 + +fraction.padEnd(3, '0').slice(0, 3);
}
