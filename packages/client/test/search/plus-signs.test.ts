import { expect, test } from 'vitest';
import { buildFiles, searchFiles } from '../../../../test/support/search.js';
import { createHistory } from '../../src/history/index.js';

const search = await searchFiles(
  await buildFiles([
    { url: '/c++/', html: '<title>Otter</title><h2 id="a+b">Operators</h2><p>Plus</p>' },
    { url: '/a%2Bb/?q=a+b', title: 'Badger', image: '/c++.png' },
    { url: 'https://files.example/My+File.pdf', title: 'Heron' },
  ]),
);
const first = async (query) => (await search.query(query)).hits[0];

test("a plus sign in a path is escaped, and one in a query, an anchor or another site's URL is not", async () => {
  expect(await first('operators')).toMatchObject({ url: '/c%2B%2B/', sections: [{ url: '/c%2B%2B/#a+b' }] });
  expect(await first('badger')).toMatchObject({ url: '/a%2Bb/?q=a+b', image: '/c%2B%2B.png' });
  expect((await first('heron')).url).toBe('https://files.example/My+File.pdf');
});

test('a page exists under both spellings', async () => {
  expect(await search.existing(['/c++/', '/c%2b%2B/#a', '/c%20%20/'])).toEqual(['/c++/', '/c%2b%2B/#a']);
});

test('a history that holds the plain spelling still knows the page', async () => {
  const items = new Map();
  const storage = {
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => items.set(key, value),
  };
  const history = createHistory({ storage });
  history.record({ query: 'o', url: '/c++/', title: 'Otter' });
  await history.prune(search);
  expect(history.rerank('o', [{ url: '/other/' }, { url: '/c%2B%2B/' }])[0].url).toBe('/c%2B%2B/');

  history.record({ query: 'o', url: '/c%2B%2B/' });
  expect(history.predict()).toEqual([{ url: '/c%2B%2B/', title: 'Otter' }]);
});
