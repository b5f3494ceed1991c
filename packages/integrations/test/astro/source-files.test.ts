import { expect, test } from 'vitest';
import { tempDir } from '../../../../test/support/files.js';
import { SourceFiles } from '../../astro/source-files.js';

const dataOf = (filePath, content) =>
  new SourceFiles(tempDir({ [filePath]: content })).dataOf({
    collection: 'all',
    id: 'one',
    data: {},
    filePath,
  });

test.each([
  ['one.md', '---\nsearch: false\n---\nText'],
  ['one.mdx', '+++\nsearch = false\n+++\nText'],
  ['one.yaml', 'search: false'],
  ['list.json', '[{ "id": "two" }, { "id": "one", "search": false }]'],
  ['by-id.toml', '[two]\n[one]\nsearch = false'],
])("finds an entry's own keys in %s", async (path, content) => {
  expect(await dataOf(path, content)).toMatchObject({ search: false });
});

test("passes over a file that only the loader's parser can read", async () => {
  expect(await dataOf('lines.json', '{ "id": "one" }\n{ "id": "two" }')).toBeUndefined();
  expect(await dataOf('table.csv', 'id\none')).toBeUndefined();
});

test('names a data file whose encoding would hide its keys', async () => {
  const bytes = Buffer.from('{ "title": "Café", "search": false }', 'latin1');
  await expect(dataOf('one.json', bytes)).rejects.toThrow(/one\.json.*not valid UTF-8/);
});
