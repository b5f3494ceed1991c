import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { tempDir } from '../../../../test/support/files.js';
import { readSettings } from '../../astro/settings.js';

const read = (options, files = {}) => readSettings(options, pathToFileURL(`${tempDir(files)}/`));

test("the integration's options win over the config file's", async () => {
  const settings = await read({ k1: 2, b: undefined }, { 'sitesift.config.json': '{ "k1": 1, "b": 0.5 }' });
  expect(settings).toMatchObject({ folder: 'sitesift', indexing: { k1: 2, b: 0.5 } });
});

test.each(['./find/', 'find', 'a/../find'])('`out: %s` is the folder "find"', async (out) => {
  expect((await read({ out })).folder).toBe('find');
});

test.each([
  [{ out: '../find' }, /"out": must be a folder inside the built site/],
  [{ out: '.' }, /"out": must be a folder inside the built site/],
  [{ out: '/var/find' }, /"out": must be a folder inside the built site/],
  [{ collections: 'blog' }, /"collections": must be a list of names, or an object/],
  [{ collections: { blog: { bost: 2 } } }, /"collections.blog.bost": unknown option.*: boost, fields/],
  [{ collections: { blog: { boost: -1 } } }, /"collections.blog.boost": must be 0 or more/],
  [{ tag: 'my-search' }, /"tag": .*"sitesift-search"/],
])('%j is refused', async (options, message) => {
  await expect(read(options)).rejects.toThrow(message);
});
