import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { tempDir, writeFiles } from '../../../../test/support/files.js';
import { runs } from '../../../../test/support/runs.js';
import { readRecordsFile } from '../../src/sources/records/index.js';

const dir = tempDir();

/** Each entry as `[line, record]` or `[line, cause]`. */
async function read(name, content) {
  if (content !== undefined) writeFiles(dir, { [name]: content });
  const entries = [];
  for await (const { record, line, problem } of readRecordsFile(join(dir, name))) {
    entries.push(problem ? [problem.line, problem.cause] : [line, record]);
  }
  return entries;
}

const [a, b] = [{ title: 'é ] " ,' }, { title: 'B', list: [{}, {}] }];
const [A, B] = [a, b].map((record) => JSON.stringify(record));

test.each([
  ['a list', 'a.json', `[\n${A},\n${B}\n]`],
  ['a list under a usual key', 'a.json', `{"title": "Feed", "authors": [{}], "Items": [\n${A},\n${B}]}`],
  ['the only list', 'a.json', `{"count": 2, "books": [\r\n${A},\r\n${B}]}`],
  ['lines', 'a.jsonl', `\n${A}\n${B}`],
  ['lines with a mark and CRLF', 'a.NDJSON', `\ufeff\r\n${A}\r\n${B}\r\n \r\n`],
  ['lines with CR', 'a.jsonl', `\r${A}\r${B}\r`],
  ['lines in UTF-16', 'a.jsonl', Buffer.from(`\ufeff\n${A}\n${B}`, 'utf16le')],
  ['lines named as JSON', 'a.json', `\n${A}\n${B}\n`],
  ['a list named as lines', 'a.jsonl', `[\n${A},\n${B}]`],
])('reads %s', async (_, name, content) => {
  expect(await read(name, content)).toEqual([
    [2, a],
    [3, b],
  ]);
});

test('reads one record, and records by URL or id', async () => {
  expect(await read('a.json', B)).toEqual([[1, b]]);
  expect(await read('a.json', `{\n"/a/": ${A},\n"b": ${B}}`)).toEqual([
    [2, { url: '/a/', ...a }],
    [3, { id: 'b', ...b }],
  ]);
});

test('does not choose between lists', async () => {
  expect(await read('a.json', `{"cats": [${A}], "dogs": [${B}]}`)).toEqual([
    [undefined, expect.stringContaining('several lists ("cats", "dogs")')],
  ]);
});

test('reports every broken line, and reads the rest', async () => {
  const content = Buffer.concat([
    Buffer.from(`{"a": }\n${A}\n{"a": "caf`),
    Buffer.of(0xe9),
    Buffer.from(`"}\n${B}\n{`),
  ]);
  expect(await read('a.jsonl', content)).toEqual([
    [1, expect.stringContaining('expected a value')],
    [2, a],
    [3, expect.stringContaining('not valid UTF-8')],
    [4, b],
    [5, expect.stringContaining('invalid JSON')],
  ]);
});

test('reports broken JSON and a missing file', async () => {
  expect(await read('a.json', `[\n${A}\n${B}]`)).toEqual([[3, expect.stringContaining('expected a comma')]]);
  for (const name of ['gone.json', 'gone.jsonl'])
    expect(await read(name)).toEqual([[undefined, 'does not exist']]);
});

test('a character that straddles two reads is whole', async () => {
  const record = { text: '漢'.repeat(100_000) };
  expect(await read('a.jsonl', `${JSON.stringify(record)}\n${A}`)).toEqual([
    [1, record],
    [2, a],
  ]);
});

test('any records come back with their lines, from either format', async () => {
  const records = fc.array(fc.dictionary(fc.string(), fc.jsonValue({ stringUnit: 'binary' })), {
    minLength: 1,
  });
  const property = fc.asyncProperty(records, async (list) => {
    const lines = list.map((record) => JSON.stringify(record));
    const expected = JSON.stringify(list.map((record, index) => [index + 1, record]));
    expect(JSON.stringify(await read('a.jsonl', lines.join('\n')))).toBe(expected);
    expect(JSON.stringify(await read('a.json', `[${lines.join(',\n')}]`))).toBe(expected);
  });
  await fc.assert(property, runs(40, 8));
});
