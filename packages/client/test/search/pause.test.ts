import { afterEach, expect, test, vi } from 'vitest';
import { filler, searchOf } from '../../../../test/support/search.js';

const animals = ['otter', 'badger', 'heron', 'stoat'];
const pages = Object.fromEntries(
  Array.from({ length: 15 }, (_, i) => [
    `p${i}`,
    `${animals.filter((_, bit) => (i + 1) & (1 << bit)).join(' ')} ${filler(i)}`,
  ]),
);

afterEach(() => vi.restoreAllMocks());

/** A clock on which every step of a query uses up its slice. */
function slowClock() {
  let now = Date.now();
  vi.spyOn(Date, 'now').mockImplementation(() => (now += 100));
}

test('queries that give way to each other at every step find what they find alone', async () => {
  const search = await searchOf(pages);
  const alone = [];
  for (const animal of animals) alone.push(await search.query(animal));
  expect(alone.map(({ total }) => total)).toEqual([8, 8, 8, 8]);

  // The scores of recent words are kept, so push these out.
  for (let k1 = 2; k1 < 6; k1++) await search.query(animals.join(' '), { k1 });
  slowClock();
  expect(await Promise.all(animals.map((animal) => search.query(animal)))).toEqual(alone);
});
