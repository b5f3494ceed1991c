import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { stem as reference } from 'porter2';
import { expect, test } from 'vitest';
import { runs } from '../../../../test/support/runs.js';
import { createAnalyzer } from '../../src/text/analyzer.js';
import { STEMMERS } from '../../src/text/stemmers/list.js';
import { porter2 } from '../../src/text/stemmers/porter2.js';
import { importStemmer, stemmerName } from '../../src/text/stemmers.js';

/** For each language, two forms of a word, and then its other letters. A new stemmer needs a line here. */
const SAMPLES = new Map(
  readFileSync(new URL('stemmer-samples.txt', import.meta.url), 'utf8')
    .trim()
    .split('\n')
    .map((line) => [line.split(' ')[0], line.split(' ').slice(1)]),
);

test.each(Object.keys(STEMMERS))(
  'the %s stemmer joins two forms, and takes 600 words of its script',
  async (language) => {
    const stem = await importStemmer(stemmerName(language));
    const { key } = createAnalyzer(language, stem);
    const [word, inflected, letters] = SAMPLES.get(language);
    expect(key(inflected)).toBe(key(word));

    const unit = fc.constantFrom(...letters, ...inflected);
    const roots = fc.sample(fc.string({ unit, minLength: 2, maxLength: 9, size: 'max' }), {
      numRuns: 300,
      seed: 1,
    });
    const words = roots.flatMap((root, i) => [root, root + inflected.slice(-1 - (i % 4))]);
    // Called bare, since an analyzer would hide a throw. In the other order too, since a stemmer must keep no state.
    const stems = words.map((each) => stem(each));
    expect(words.toReversed().map((each) => stem(each))).toEqual(stems.toReversed());
    for (const each of stems) expect(each).toMatch(/^[\p{L}\p{M}]*$/u);
    expect(stems.filter((each, i) => each.length < words[i].length).length).toBeGreaterThan(10);
  },
);

test('a word that a stemmer throws on is its own key', () => {
  const { key } = createAnalyzer('bg', () => {
    throw new TypeError('no such rule');
  });
  expect(key('Въпроси')).toBe('въпроси');
});

test('our English stemmer gives the stems of the porter2 package, which format 1 was built with', () => {
  const pieces =
    `a e i o u y b d l n r s t w x g c é ed eed ing ly ies ied sses us ss at bl iz tional enci anci abli entli
    izer ization ational ation ator alism aliti alli fulness ousli ousness iveness iviti biliti bli ogi logi fulli lessli li
    alize icate iciti ical ful ness ative al ance ence er ic able ible ant ement ment ent ism ate iti ous ive ize ion sion
    gener commun arsen skis skies dying lying tying idly gently ugly early only singly sky news howe atlas cosmos bias andes
    inning outing canning herring earring proceed exceed succeed hop hopp condit`.split(/\s+/);
  const pairs = ['', ...pieces].flatMap((first) => pieces.map((second) => first + second));
  const longer = fc.sample(
    fc.string({ unit: fc.constantFrom(...pieces), minLength: 3, maxLength: 5 }),
    runs(20_000),
  );
  expect([...pairs, ...longer].filter((word) => porter2(word) !== reference(word))).toEqual([]);
});
