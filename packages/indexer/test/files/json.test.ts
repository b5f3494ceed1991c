import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runs } from '../../../../test/support/runs.js';
import { parseJson } from '../../src/sources/files/json.js';

test.each([
  ['{\n"a": 1\n"b": 2}', 3, 'expected a comma'],
  ['{\r\n"a": 1,\r\n}', 3, 'expected a key in double quotes'],
  ['[\n1,\nNaN]', 3, 'unexpected text, at "NaN"'],
  ['[\n// note\n1]', 2, 'comments are not allowed'],
  ['{"a":\n"C:\\site"}', 2, 'a backslash'],
  ['[\n{"a": 1}\n\n', 2, 'expected "]", but the text ends'],
  [' ', 1, 'it is empty'],
])('broken JSON names its line: %j', (text, line, cause) => {
  expect(() => parseJson(text, 'a.json')).toThrow(`a.json:${line}: invalid JSON: ${cause}`);
});

test('endless nesting is an error like any other', () => {
  expect(() => parseJson('['.repeat(100_000), 'a.json')).toThrow(
    'a.json:1: invalid JSON: it is nested too deeply',
  );
});

test('a message has no control characters', () => {
  expect(() => parseJson('["\x1b]0;title\x07"]', 'a.json')).toThrow(/^\P{Cc}+$/u);
});

test('any list parses, and any cut of it names a line that it has', () => {
  const property = fc.property(fc.array(fc.jsonValue()), fc.nat(), (value, cut) => {
    const text = JSON.stringify(value, null, 1);
    expect(JSON.stringify(parseJson(`\ufeff${text}`, 'a.json'), null, 1)).toBe(text);
    const start = text.slice(0, cut % text.length);
    expect(() => parseJson(start, 'a.json')).toThrow(`a.json:${start.trimEnd().split('\n').length}: `);
  });
  fc.assert(property, runs(100, 3));
});
