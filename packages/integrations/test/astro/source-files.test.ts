import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { tempDir } from '../../../../test/support/files.js';
import { SourceFiles } from '../../astro/entries/source-files.js';

async function read(filePath, content) {
  const sources = new SourceFiles(pathToFileURL(`${tempDir({ [filePath]: content })}/`));
  const data = await sources.dataOf({ collection: 'all', id: 'one', data: {}, filePath });
  return { data, warnings: [...sources.warnings] };
}

test.each([
  ['one.md', '---\nsearch: false\n---\nText'],
  ['one.mdx', '+++\nsearch = false\n+++\nText'],
  ['latin.md', Buffer.from('---\ntitle: Café\nsearch: false\n---\nText', 'latin1')],
  ['one.yaml', 'search: false'],
  ['list.json', '[{ "id": "two" }, { "id": "one", "search": false }]'],
  ['lists.json', '{ "cats": [{ "id": "two" }], "dogs": [{ "id": "one", "search": false }] }'],
  ['by-id.toml', '[two]\n[one]\nsearch = false'],
])("finds an entry's own keys in %s", async (path, content) => {
  expect(await read(path, content)).toMatchObject({ data: { search: false }, warnings: [] });
});

test("passes over a kind of file that only the loader's parser knows", async () => {
  expect(await read('table.csv', 'id\none')).toEqual({ data: undefined, warnings: [] });
});

test.each([
  ['lines.json', '{ "id": "one" }\n{ "id": "two" }'],
  ['one.md', '---\ntitle: "Open\nsearch: true\n---\nWrite `search: false` to hide a page.'],
])('keeps the pages of %s, which it cannot parse, and names the file', async (path, content) => {
  const { data, warnings } = await read(path, content);
  expect(data).toEqual({});
  expect(warnings).toEqual([expect.stringMatching(`^${path}: .*Its pages are searched`)]);
});

test.each([
  ['lines.json', '{ "id": "one", "search": false }\n{ "id": "two" }'],
  ['latin.json', Buffer.from('{ "title": "Café", "search": false }', 'latin1')],
  ['flow.md', '---\n{ title: "Open, unlisted: true, tags: [\n---\nText'],
  ['nested.md', '---\ntitle: "Open\nsearch:\n  exclude: true\n---\nText'],
  ['robots.md', '---\ntitle: "Open\nrobots: follow, noindex\n---\nText'],
])('leaves out the pages of %s, which it cannot parse and which seems to opt out', async (path, content) => {
  const { data, warnings } = await read(path, content);
  expect(data).toEqual({ search: false });
  expect(warnings).toEqual([expect.stringMatching(`^${path}: .*its pages are left out`)]);
});
