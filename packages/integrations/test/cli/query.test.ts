import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { sitesift, urlsFor } from '../../../../test/support/cli.js';
import { html, tempDir } from '../../../../test/support/files.js';
import { SITE } from './site.js';

const site = tempDir(SITE);
const bundle = join(site, 'sitesift');
const [COMPOST, MULCH, COFFEE] = ['/guide/compost/', '/guide/mulch.html', '/caf%C3%A9/'];
const query = async (...args) => (await sitesift(['query', bundle, ...args])).stdout;

beforeAll(() => sitesift(['index', site]));

test('prints each hit with its address, excerpt and sections, then the count', async () => {
  expect(await query('worms')).toMatch(
    /^ 1\. Compost\n {4}\/guide\/compost\/\n {4}.*Worms speed up.*\n {4}› Worms {2}\/guide\/compost\/#worms\n\n1 hit\n$/,
  );
  expect(await query('compost', '--limit', '1', '--offset', '1')).toMatch(/^ 2\. .*\n2 to 2 of 3 hits\n$/s);
  expect(await query('zeppelin')).toBe('No hits\n');
});

test('says what it corrected, and counts facets', async () => {
  expect(await query('compsot', '--facet', 'topic')).toMatch(
    /^Showing results for "compost"\n.*topic: soil \(2\), kitchen \(1\)\n3 hits\n$/s,
  );
});

test('--explain shows parts and factors that come to the score', async () => {
  const rows = [
    ...(await query('compost', '--explain', '--limit', '1')).matchAll(/^ +([+×=]) +([\d.]+) {2}\S/gm),
  ];
  const values = (sign) => rows.filter((row) => row[1] === sign).map((row) => Number(row[2]));
  const sum = values('+').reduce((a, b) => a + b);
  expect(values('×').reduce((a, b) => a * b, sum) / values('=')[0]).toBeCloseTo(1, 1);
});

test.each([
  ['compost -shrubs --sort price', [COFFEE, COMPOST]],
  ['compost --sort -date', [COFFEE, COMPOST, MULCH]],
  ['compost --filter topic=kitchen', [COFFEE]],
  ['compost --filter topic!=soil', [COFFEE]],
  ['--filter topic=kitchen --filter topic=soil --sort price', [MULCH, COFFEE, COMPOST]],
  ['--filter date>=2024-01-01 --filter date<2024-12-31', [COMPOST]],
  ['jardinier --language fr', ['/fr/']],
  ['wroms --typos 0', []],
  ['worms --base /docs/', [`/docs${COMPOST}`]],
  ['-- --worms', [COMPOST]],
])('query %s', async (line, urls) => {
  expect(await urlsFor(bundle, ...line.split(' '))).toEqual(urls);
});

test("finds the bundle when given the site's folder", async () => {
  expect(await urlsFor(site, 'worms')).toEqual([COMPOST]);
});

test('a damaged bundle gives an error that names the file', async () => {
  const { status, stderr } = await sitesift(['query', tempDir({ 'manifest.bin': 'nonsense' }), 'worms']);
  expect(status).toBe(1);
  expect(stderr).toMatch(/^error: .*manifest\.bin.*\n$/);
});

test('no control character reaches the terminal from a page, a file name or the command line', async () => {
  const noise = '\x1b]0;x\x07\x9b2J\x7f\r\u202e';
  const dir = tempDir({
    [`a${noise}.html`]: html(`Noisy ${noise}`, `<h2 id="${noise}">Noisy</h2><p>noisy ${noise} &#27;[2J</p>`),
    [`b${noise}.html`]: '<meta http-equiv="refresh" content="0; url=/">',
    'records.json': JSON.stringify([{ url: '/a', title: 'Noisy', [noise]: noise, note: noise }]),
    'checks.txt': `noisy${noise.replace('\r', '')} => /gone`,
  });
  const runs = [
    [['index', '.', '--verbose'], 'b\\u001b]0;x\\u0007'],
    [['query', '.', 'noisy', '--explain'], 'Noisy'],
    [['query', '.', `noisyy ${noise}`], 'Noisy'],
    [['check', '.', 'checks.txt'], 'miss'],
    [['records', 'records.json', '--out', 'out', '--field', `${noise}=note`], 'Indexed'],
    [['query', 'out', 'noisy', '--json'], '\\u009b'],
    [['index', noise], 'no such folder'],
    [[noise], 'unknown command'],
  ];
  for (const [args, expected] of runs) {
    const { stdout, stderr } = await sitesift(args, dir);
    expect(stdout + stderr).toContain(expected);
    expect(stdout + stderr).not.toMatch(/[^\P{Cc}\n]|\u202e/u);
  }
});
