import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runs } from '../../../../test/support/runs.js';
import { Lexicon } from '../../../indexer/src/invert/lexicon.js';
import { createAnalyzer } from '../../src/text/analyzer.js';
import { editDistance } from '../../src/text/distance.js';
import { MAX_WORD_LENGTH, scan, tokenize } from '../../src/text/scan.js';

const show = (text) =>
  tokenize(text)
    .map(({ form, position, level }) => `${position}${['', '(', '['][level]}${form}`)
    .join(' ');

test.each([
  ['Plain words, here.', '0Plain 1words 2here'],
  ['Cart.addItem()', '0[Cart.addItem 0Cart 1addItem 1(add 1(Item'],
  ['max_retry_count', '0max_retry_count 0(max 0(retry 0(count'],
  ['XMLHttpRequest', '0XMLHttpRequest 0(XML 0(Http 0(Request'],
  ['ls -l --dry-run', '0ls 1-l 2[--dry-run 2dry 3run'],
  ['v2.10.1', '0v2.10.1 0(2.10.1'],
  ['C++ C# a->b a -> b', '0C++ 1C# 2a 3b 4a 5-> 6b'],
  ['l’avion baker’s', '0avion 1baker'],
  ['R&D, a=1&b=2', '0[R&D 0R 1D 2a 31 4b 52'],
  ['3.5mm', '03.5mm 0(3.5 0(mm'],
  ['(===), “||”. ==. 用&&连 a->b ...', '0=== 1|| 2== 3用 4&& 5连 6a 7b 8...'],
  ['Einstein¹² Acmeᵀᴹ 2024³ km²', '0Einstein 1Acme 22024 3km² 3(km'],
  ['Lehrer*innen Lehrer/-in außen/innen', '0Lehrer*innen 0(Lehrer 1Lehrer/-in 1(Lehrer 2außen 3innen'],
  ['col·lecció étudiant·e Home·About', '0col·lecció 1étudiant·e 1(étudiant 2Home 3About'],
  ['用React搜索', '0用 1React 2搜索 3(索'],
])('%s is cut into its forms', (text, forms) => {
  expect(show(text)).toBe(forms);
});

test('a word over the limit is reported and left out whole', () => {
  for (const length of [MAX_WORD_LENGTH + 1, 520, 100_000]) {
    const [forms, starts] = [[], []];
    scan(
      `a ${'x'.repeat(length)} b`,
      (form) => forms.push(form),
      (start) => starts.push(start),
    );
    expect([forms, starts[0]]).toEqual([['a', 'b'], 2]);
  }
  expect(tokenize('x'.repeat(MAX_WORD_LENGTH))).toHaveLength(1);
});

const awkward = fc.constantFrom(...`abZé9 ._-'’ʼ+#$!:=>&*/·²"\u00ad\u200d\u0301\u00a0漢かﾞกิ한😀𠮷İßאب`);
const texts = fc.oneof(
  fc.string({ unit: awkward, maxLength: 40 }),
  fc.string({ unit: 'binary', maxLength: 20 }),
);

test('every form lies where it says, in order, and has a spelling that a shard can hold', () => {
  const analyzers = ['en', 'de', 'tr'].map((language) => createAnalyzer(language));
  fc.assert(
    fc.property(texts, (text) => {
      let last = 0;
      for (const { form, start, position } of tokenize(text)) {
        expect(text.slice(start, start + form.length)).toBe(form);
        expect([last, last + 1]).toContain(position);
        last = position;
        for (const { spelling, key } of analyzers) {
          for (const each of [form, spelling(form), key(form)]) expect(each).toMatch(/^[^\s\p{Cs}]+$/u);
        }
      }
    }),
    runs(2000),
  );
});

test('the indexer’s lexicon gives the forms that the scanner does', () => {
  const lexicon = new Lexicon();
  // What the lexicon trims.
  const punctuated = fc.string({ unit: fc.constantFrom(...'abAB1 (),.:;$#+-_é&=²') });
  fc.assert(
    fc.property(fc.oneof(texts, punctuated), (text) => {
      const expected = [];
      const count = scan(text, (form, start, position, level) =>
        expected.push(level + form, position, start),
      );
      // The second reading comes from memory.
      for (const _ of ['first', 'second']) {
        expect(lexicon.read(text)).toBe(count);
        const forms = [...lexicon.forms.subarray(0, lexicon.length)];
        expect(forms.map((value, i) => (i % 3 ? value : lexicon.terms[value]))).toEqual(expected);
      }
    }),
    runs(2000),
  );
});

test.each([
  ['form', 'from', 1],
  ['form', 'forms', 1],
  ['kitten', 'sitting', 3],
  ['same', 'same', 0],
])('%s is from %s by %i', (typed, word, edits) => {
  expect(editDistance(typed, word, 3)).toBe(edits);
});

test('the shortcut for a simple word between spaces finds what the full pattern does', () => {
  const mostlySimple = fc.string({ unit: fc.constantFrom(...'aaBB1__    é-.+$'), maxLength: 30 });
  fc.assert(
    fc.property(fc.oneof(texts, mostlySimple), (text) => {
      // Tabs part words as spaces do, but take no shortcut.
      expect(tokenize(` ${text}`)).toEqual(tokenize(`\t${text.replaceAll(' ', '\t')}`));
    }),
    runs(2000),
  );
});
