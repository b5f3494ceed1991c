import fc from 'fast-check';
import { expect, test } from 'vitest';
import { stringify } from 'yaml';
import { runs } from '../../../../test/support/runs.js';
import { BuildError } from '../../src/common/errors.js';
import { readFrontMatter } from '../../src/sources/markdown/front-matter.js';

const read = (source) => readFrontMatter(source, 'a.md');

test.each([
  '---\ntitle: A }\n---\nText',
  '\ufeff\r\n \r\n---  \r\ntitle: A }\r\n--- \r\nText',
  '---\rtitle: A }\r...\rText',
  '---yaml\n# comment\ntitle: A }\n---\nText',
  '--- # comment\ntitle: A }\n---\nText',
  '---\ntitle:\u00a0A }\n---\nText',
  '--- title: A }\n---\nText',
  '----\ntitle: A }\n----\nText',
  'title: A }\n---\nText',
  '---\ntitle: "A\n}"\n---\nText',
  "---\ntitle: 'A\n}'\n---\nText",
  '+++\ntitle = "A }"\n+++\nText',
  '--- toml\ntitle = "A }"\n---\nText',
  '\n{\n  "title": "A }"\n}\nText',
  '---json\n{"title": "A }"}\n---\nText',
  ';;;\n"title": "A }"\n;;;\nText',
])('reads %j', (source) => {
  const { data, body } = read(source);
  expect([{ ...data }, body.trim()]).toEqual([{ title: 'A }' }, 'Text']);
});

test.each(['Text\n---\nMore', '{{< note >}}', '{title}', '----\nText', '---\n---', '---\n# comment\n---\n'])(
  'finds no data in %j',
  (source) => expect(read(source).data).toEqual({}),
);

test.each(['---\nProse, after a rule.', '---\n\nProse between rules.\n\n---\nMore'])(
  '%j is all body',
  (body) => expect(read(body)).toEqual({ data: {}, body }),
);

test('a list may go on in unindented lines, as Astro and Eleventy allow', () => {
  const { data } = read('---\ntags: [\na,\n"b"\n]\nseo: {\nnoindex: true\n}\ndraft: true\n---');
  expect(data).toEqual({ tags: ['a', 'b'], seo: { noindex: true }, draft: true });
});

test('the last value of a repeated key counts, with a warning', () => {
  const warnings = [];
  const { data } = readFrontMatter('---\na: 1\na: 2\n---', 'a.md', (problem) => warnings.push(problem));
  expect(data).toEqual({ a: 2 });
  expect(warnings).toEqual([{ file: 'a.md', line: 3, cause: expect.stringContaining('"a" is set twice') }]);
});

test('words that look like numbers keep their spelling', () => {
  expect(read('---\ntitle: 1.10\nTags: [007, 3.10]\nprice: 9.50\n---').data).toEqual({
    title: '1.10',
    Tags: ['007', '3.10'],
    price: 9.5,
  });
});

test.each([
  ['\n\n---\na: 1\ntitle: Part 1: Start\n---', /^a\.md:5: invalid YAML: .*Put quotes/],
  ['---\r\na: 1\r\ntags: [a, b\r\n---', /^a\.md:3: invalid YAML/],
  ['+++\na = 1\nb = \n+++', /^a\.md:3: invalid TOML/],
  ['\n{\n"a": 1\n"b": 2\n}', /^a\.md:4: invalid JSON/],
  ['---json\n{\n"a": }\n---', /^a\.md:3: invalid JSON/],
  ['\n---\ntitle: A\n\nText', /^a\.md:2: .*no closing "---"/],
  ['---\ntitle:A\n---', /^a\.md:1: front matter must be keys with values/],
  [`---\na: ${'['.repeat(8_000)}\n---`, /^a\.md:\d: invalid YAML/],
  [`+++\na = ${'['.repeat(20_000)}\n+++`, /^a\.md:\d: invalid TOML/],
  [`{"a": ${'['.repeat(20_000)}${']'.repeat(20_000)}}`, /^a\.md:1: .*nested more than/],
  ['---\na: &a [*a]\n---', /^a\.md:1: the front matter contains itself/],
  [`---\na: ${'b'.repeat(2 ** 21)}\n---`, /the limit is 1 MB/],
])('names the fault, each time it is read: %#', (source, message) => {
  expect(() => read(source)).toThrow(message);
  expect(() => read(source)).toThrow(message);
});

test('aliases cannot multiply without end', () => {
  const levels = Array.from({ length: 12 }, (_, at) => `k${at + 1}: &a${at + 1} [${`*a${at}, `.repeat(9)}]`);
  expect(() => read(`---\nk0: &a0 x\n${levels.join('\n')}\n---`)).toThrow(/^a\.md:2: .*alias/);
  expect(() => read(`---\nb: "c\nd"\nk0: &a0 x\n${levels.join('\n')}\n---`)).toThrow('invalid YAML');
});

test('no code is run', () => {
  for (const language of ['js', 'JavaScript', ' js', 'coffee', 'node']) {
    expect(() => read(`---${language}\n{ a: (globalThis.ran = true) }\n---`)).toThrow('neither read nor run');
  }
  const { data } = read('---\ntitle: !!js/function "function () { globalThis.ran = true }"\n---');
  expect(typeof data.title).toBe('string');
  expect(globalThis.ran).toBeUndefined();
});

test.each(['---\n__proto__:\n  draft: true\n---', '+++\n[__proto__]\ndraft = true\n+++'])(
  '__proto__ is an ordinary key in %j',
  (source) => {
    const { data } = read(source);
    expect([Object.keys(data), data.draft, {}.draft]).toEqual([['__proto__'], undefined, undefined]);
  },
);

test('any data survives YAML and JSON', () => {
  const data = fc.dictionary(fc.stringMatching(/^x[a-z]{1,5}$/), fc.array(fc.string({ unit: 'grapheme' })));
  const property = fc.property(data, (value) => {
    for (const head of [`---\n${stringify(value)}---`, JSON.stringify(value, null, 2)]) {
      expect(read(`${head}\nText`)).toEqual({ data: value, body: '\nText' });
    }
  });
  fc.assert(property, runs(100, 9));
});

test('any text gives data or a BuildError', () => {
  const part = fc.constantFrom(
    '---',
    '+++',
    ';;;',
    '\n',
    '\n',
    'a: ',
    'a = ',
    '&a ',
    '*a',
    '- ',
    ...'{}[]"\'#!\t1',
  );
  const property = fc.property(fc.constantFrom('---\n', '+++\n', '{"a":'), fc.array(part), (start, parts) => {
    try {
      return typeof read(`${start}${parts.join('')}\n${start}`).data === 'object';
    } catch (error) {
      return error instanceof BuildError;
    }
  });
  fc.assert(property, runs(500, 10));
});
