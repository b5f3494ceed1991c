import { expect, test } from 'vitest';
import { searchOf } from '../sources/bundle.js';

test('a pageBoosts glob warns only if it matches no page in any language', async () => {
  const records = [
    { url: '/blog/a/', title: 'Otter', lang: 'en' },
    { url: '/fr/été/', title: 'Loutre', lang: 'fr' },
  ];
  const pageBoosts = { '/blog/**': 2, '/fr/été/': 2, '/blogs/**': 2 };
  const { report } = await searchOf((indexer) => indexer.addRecords(records), { pageBoosts });
  expect(report.warnings).toEqual([
    { file: 'options', cause: `"pageBoosts": "/blogs/**" matches no page's URL, such as "/fr/été/"` },
  ]);
});
