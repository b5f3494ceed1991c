import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { runs } from '../../../../test/support/runs.js';
import { parseDate, readDate } from '../../src/sources/data/dates.js';
import { readFrontMatter } from '../../src/sources/markdown/front-matter.js';

const DAY = Date.UTC(2024, 2, 25);
const MOMENT = Date.UTC(2024, 2, 25, 14, 30);

describe.each(['Pacific/Kiritimati', 'America/Los_Angeles'])('on a machine in %s', (zone) => {
  beforeAll(() => {
    vi.stubEnv('TZ', zone);
    expect(new Date(DAY).getTimezoneOffset()).not.toBe(0);
  });
  afterAll(() => vi.unstubAllEnvs());

  test.each([
    ...['2024-03-25', ' 2024-3-25 ', '2024/03/25', '2024.03.25', '20240325', 20240325, '2024. 3. 25.'],
    ...[
      '2024年3月25日',
      '2024년 3월 25일',
      '２０２４-０３-２５',
      '25/03/2024',
      '03/25/2024',
      '25.3.2024',
      '25-03-2024',
    ],
    ...['March 25, 2024', 'Mar. 25th 2024', '25 MARCH 2024', '25-Mar-2024', 'Monday, 25 March 2024'],
    ...['25. März 2024', '25 mars 2024', '25 de marzo de 2024', '25 марта 2024 г.', '2024. március 25.'],
    ...[DAY, DAY / 1000, String(DAY / 1000), new Date(DAY)],
  ])('%j is that day', (value) => expect(parseDate(value)).toBe(DAY));

  test.each([
    ...['2024-03-25T14:30', '2024-03-25 14:30:00', '2024-03-25T14:30:00.000000Z', '20240325T143000Z'],
    ...['2024-03-25T20:00:00+05:30', '2024-03-25 09:30:00 -0500', '2024-03-25 15:30:00 +0100 CET'],
    ...['2024-03-25T16:30+02', '2024-03-25T15:30:00+01:00[Europe/Paris]', 'Mon, 25 Mar 2024 14:30:00 GMT'],
    ...['March 25, 2024 at 2:30 PM', '3/25/2024 10:30 a.m. EDT', 'Mon Mar 25 2024 15:30:00 GMT+0100 (CET)'],
    ...['2024-03-25 14:30 IST', 'Mon Mar 25 15:30:00 CET 2024', '25 March 2024, 2:30pm AEDT'],
  ])('%j is that moment', (value) => expect(parseDate(value)).toBe(MOMENT));

  test.each(['---\ndate: 2024-03-25 14:30:00\n---', '+++\ndate = 2024-03-25T14:30:00\n+++'])(
    'front matter without a zone is UTC: %j',
    (source) => expect(parseDate(readFrontMatter(source, 'a.md').data.date)).toBe(MOMENT),
  );
});

test('an hour needs no minutes', () => {
  expect(parseDate('March 25, 2024 at 2pm')).toBe(Date.UTC(2024, 2, 25, 14));
  expect(parseDate('2024-03-25 9 a.m. EST')).toBe(Date.UTC(2024, 2, 25, 14));
});

test.each([
  'March 25, 2024 at noon',
  '25.03.2024, 14.30 Uhr',
  '25 mars 2024 à 14h30',
  '25 de marzo de 2024 a las 14:30 h',
  '2024年3月25日(月) 午後2時',
  '2024-03-25 14:30 Asia/Kolkata',
  '2024-03-25 (updated 2024-04-01)',
])('%j keeps its day, whatever follows', (value) => {
  expect(new Date(parseDate(value)).toISOString()).toMatch(/^2024-03-25/);
});

test('a year or a month stands for its first day', () => {
  expect([2024, '2024'].map(parseDate)).toEqual([Date.UTC(2024, 0), Date.UTC(2024, 0)]);
  expect(['2024-03', 'March 2024'].map(parseDate)).toEqual([Date.UTC(2024, 2), Date.UTC(2024, 2)]);
});

test('a weekday is not taken for a month', () => {
  expect(parseDate('mar. 7 mai 2024')).toBe(Date.UTC(2024, 4, 7));
});

test.each(['01/02/2024', '1-2-2024', '25/03/24', '01/02/2024 at noon'])('%s is ambiguous', (value) => {
  expect(readDate(value)).toBe('ambiguous');
});

test.each([
  ...['2024-02-30', '2024-13-01', '2024-03-25T25:00', 'soon', 'Chapter 1', '5 listopad 2024'],
  ...[45376, true, {}, Number.NaN, new Date(Number.NaN)],
])('%j is no date', (value) => expect(readDate(value)).toBe('invalid'));

test.each(['0001-01-01', '0001-01-01T00:00:00Z', '0001-01-01 00:00:00 +0000 UTC', '', null])(
  '%j stands for a missing date',
  (value) => expect(readDate(value)).toBeUndefined(),
);

test('the standard spellings of any moment give it back', () => {
  const seconds = fc.integer({ min: -4e9, max: 8e9 });
  const property = fc.property(seconds, (time) => {
    const date = new Date(time * 1000);
    return [date.toISOString(), date.toUTCString()].every((text) => parseDate(text) === date.getTime());
  });
  fc.assert(property, runs(500, 6));
});
