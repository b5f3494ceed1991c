import fc from 'fast-check';
import { expect, test } from 'vitest';
import { drawHeading, drawWords, seeded, toPage, toSections } from '../../../../bench/support/prose.js';
import { runs } from '../../../../test/support/runs.js';
import { buildFiles, searchFiles } from '../../../../test/support/search.js';
import { assignIds } from '../../src/invert/assign-ids.js';
import { BlockCutter } from '../../src/invert/blocks.js';
import { planGroups } from '../../src/invert/plan-groups.js';
import { Cutter, rankOfGap } from '../../src/write/cuts.js';

function generated(number, length) {
  const random = seeded(number);
  const words = drawWords(length, random);
  return { url: `/p${number}/`, html: toPage(drawHeading(words, random), toSections(words, random)) };
}

// Small shards give this small site as many files as a manual has.
const build = (pages) => buildFiles(pages, { shardSize: 400, threads: 1 });
const site = Array.from({ length: 200 }, (_, number) => generated(number, 500));
const before = await build(site);

/** The share of a build's files that the first build has too. */
async function keptBy(pages) {
  const files = [...(await build(pages))];
  const isKept = ([path, bytes]) => before.has(path) && Buffer.compare(bytes, before.get(path)) === 0;
  // A name that stayed while its bytes changed would let a cache mix the two builds.
  expect(files.filter((file) => file[0].startsWith('data/') && before.has(file[0]) && !isKept(file))).toEqual(
    [],
  );
  return files.filter(isKept).length / files.length;
}

test('a word added at the top of a page leaves nineteen files in twenty as they were', async () => {
  const edited = { ...site[70], html: site[70].html.replace('<p>', '<p>Zebra ') };
  expect(await keptBy(site.with(70, edited))).toSatisfy((share) => share >= 0.95 && share < 1);
});

test('a short page that sorts before all others leaves nine files in ten as they were', async () => {
  expect(await keptBy([...site, { ...generated(1000, 60), url: '/a/' }])).toBeGreaterThanOrEqual(0.9);
});

test('pages have distinct ids, and a short new one moves none that is longer', () => {
  const page = fc.record({ url: fc.string(), size: fc.nat(1000) });
  // Up to 128 pages have the same number of slots.
  const pages = fc.uniqueArray(page, { selector: ({ url }) => url, minLength: 100, maxLength: 128 });
  const property = fc.property(pages, ([added, ...others]) => {
    const { ids, limit } = assignIds([added, ...others]);
    expect(new Set(ids.filter((id) => id < limit)).size).toBe(others.length + 1);
    const longer = (list) => list.filter((_, i) => others[i].size > added.size);
    expect(longer(ids.slice(1))).toEqual(longer(assignIds(others).ids));
  });
  fc.assert(property, runs(50));
});

test('on a large site, a new page moves only the rest of its run, and hits keep their order and text', async () => {
  const pages = Array.from({ length: 5000 }, (_, i) => ({ url: `/${10_000 + 2 * i}/`, size: 1 }));
  const { ids } = assignIds(pages);
  const after = assignIds(pages.toSpliced(2500, 0, { url: '/14999/', size: 1 })).ids.toSpliced(2500, 1);
  const moved = [...ids.keys()].filter((page) => ids[page] !== after[page]);
  expect(moved.filter((page) => page < 2500 || page > 2500 + 512)).toEqual([]);

  const records = pages.map(({ url }, i) => ({
    url,
    title: 'Otter',
    body: i % 999 ? 'swims' : `dives ${i}`,
  }));
  const { hits } = await (await searchFiles(await buildFiles(records))).query('dives');
  expect(hits.map(({ url, excerpt }) => [url, excerpt])).toEqual(
    [0, 999, 1998, 2997, 3996, 4995].map((i) => [pages[i].url, `dives ${i}`]),
  );
});

test.each([
  ['on a large site', 10_000, 0],
  ['among long pages', 1000, 2000],
])('%s, no edit changes an id', (_, length, least) => {
  const idsWith = (sizeOf) =>
    assignIds(Array.from({ length }, (_, i) => ({ url: `/${10_000 + i}/`, size: least + sizeOf(i) }))).ids;
  expect(idsWith((page) => page)).toEqual(idsWith((page) => length - page));
});

test.each([1000, 5000, 20_000])(
  'of %i pages, none shares its hash with over 2% of the text files',
  (length) => {
    const pages = Array.from({ length }, (_, i) => ({
      url: `/${i}/`,
      size: 4000,
      signature: '',
      standing: {},
    }));
    const [{ groups }] = planGroups([['en', pages]], 3600);
    const quotas = groups.map(({ quota }) => quota);
    expect(Math.max(...quotas) / quotas.reduce((a, b) => a + b)).toBeLessThan(0.02);
    expect(groups.length).toBeLessThan(300);
  },
);

test('keys are cut at their shortest boundaries, as in the worked example', () => {
  const keys = 'cab cap car cat cob cod dog dot'.split(' ');
  const cutter = new Cutter(keys.map((key, i) => ({ size: 1, rank: rankOfGap(keys[i - 1] ?? '', key) })));
  const cutsFor = (target) => cutter.cut(target).map((at) => keys[at]);
  expect([cutsFor(4), cutsFor(3)]).toEqual([['dog'], ['cob', 'dog']]);
});

test('passages get the positions of the worked example', () => {
  const cutter = new BlockCutter(() => '');
  const add = ([role, count]) => cutter.add({ text: 'text', role }, count, () => 0, false);
  const passages = [
    ['heading', 3],
    [undefined, 40],
    [undefined, 350],
    ['heading', 2],
  ];
  expect([passages.map(add), cutter.finish().length]).toEqual([[0, 4, 48, 512], 2]);
});
