import { gunzipSync } from 'node:zlib';
import fc from 'fast-check';
import { Packr } from 'msgpackr';
import { expect, test } from 'vitest';
import { runs } from '../../../../test/support/runs.js';
import { buildFiles, recordsOf } from '../../../../test/support/search.js';
import { encodeFile, joinHashes } from '../../../indexer/src/write/data-file.js';
import { ByteReader, ByteWriter } from '../../src/format/bytes.js';
import { decodeColumn, encodeColumn } from '../../src/format/column.js';
import { FORMAT_VERSION, frameFile, openFile } from '../../src/format/file.js';
import { unpack } from '../../src/format/msgpack.js';
import { sharedHashOf } from '../../src/format/names.js';
import { encodeIds } from '../../src/format/page-ids.js';
import { decodePages, encodePages } from '../../src/format/pages.js';
import { PostingReader, writePosting } from '../../src/format/postings.js';
import { decodeBoundaries, encodeBoundaries } from '../../src/format/ranges.js';
import { decodeShard, encodeShard } from '../../src/format/shard.js';
import { decodeSpellings, encodeSpellings } from '../../src/format/spelling.js';
import { decodeTitles, encodeTitles } from '../../src/format/text.js';
import { encodeTextMap } from '../../src/format/text-map.js';

const packer = new Packr({ useRecords: false });
const stored = (value) => unpack(new Uint8Array(packer.pack(value)));
const word = fc.string({ unit: 'grapheme', minLength: 1, maxLength: 6 }).filter((text) => !/\s/.test(text));
const holds = (arbitrary, check) => fc.assert(fc.property(arbitrary, check), runs(200));

test('MessagePack that msgpackr writes is read back', () => {
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(null, true, false, 'x'.repeat(70_000)),
      fc.maxSafeInteger(),
      fc.integer({ min: -70_000, max: 70_000 }),
      fc.double().filter((number) => !Object.is(number, -0)),
      fc.string({ unit: 'grapheme', maxLength: 300 }),
      fc.uint8Array({ maxLength: 300 }),
      fc.array(tie('value'), { maxLength: 20 }),
      fc.dictionary(word, tie('value'), { noNullPrototype: true }),
    ),
  }));
  holds(value, (given) => {
    expect(stored(given)).toEqual(given);
  });
});

test('varints round-trip', () => {
  holds(fc.array(fc.nat()), (numbers) => {
    const out = new ByteWriter();
    for (const number of numbers) out.varint(number);
    const reader = new ByteReader(out.view());
    expect([numbers.map(() => reader.varint()), reader.done]).toEqual([numbers, true]);
  });
});

test('postings round-trip, and the worked example in their description is right', () => {
  const ascending = fc.uniqueArray(fc.nat(1e7), { minLength: 1 }).map((list) => list.sort((a, b) => a - b));
  const write = (postings) => {
    const out = new ByteWriter();
    for (const [step, field, positions] of postings)
      writePosting(out, step, field, positions.length, positions);
    return out.view();
  };
  expect([
    ...write([
      [5, 0, [3, 10]],
      [0, 1, [0]],
    ]),
  ]).toEqual([5, 16, 3, 7, 0, 1, 0]);
  holds(fc.array(fc.tuple(fc.nat(1e5), fc.nat(300), ascending)), (postings) => {
    const read = [];
    const reader = new PostingReader(write(postings));
    for (let last = 0; reader.next(); last = reader.page) {
      read.push([reader.page - last, reader.field, reader.places.slice(0, reader.count)]);
    }
    expect(read).toEqual(postings);
  });
});

test('shards, boundaries, spellings, titles, columns and page tables round-trip', () => {
  const term = fc.record({
    form: word,
    text: word,
    level: fc.nat(2),
    places: fc.nat(5000),
    postings: fc.uint8Array(),
  });
  const same = (encode, decode) => (given) => {
    expect(decode(stored(encode(given)))).toEqual(given);
  };
  const some = (item) => fc.array(item, { minLength: 1 });
  holds(fc.array(term), same(encodeShard, decodeShard));
  holds(
    fc.uniqueArray(word).map((list) => list.sort()),
    same(encodeBoundaries, decodeBoundaries),
  );
  holds(some(fc.record({ word, frequency: fc.nat(9) })), same(encodeSpellings, decodeSpellings));
  holds(fc.record({ urls: some(word), titles: some(word) }), same(encodeTitles, decodeTitles));
  holds(fc.array(fc.array(fc.oneof(word, fc.integer()))), same(encodeColumn, decodeColumn));
  holds(fc.uniqueArray(fc.nat(3000), { minLength: 1 }), (ids) => {
    const pages = ids.map((id) => ({
      length: id ** 2,
      titleLength: 3,
      titleStart: 1,
      boost: 1,
      votes: 0,
      kind: 0,
    }));
    // Each page has two files, and each group's hash is its number.
    const sorted = ids.toSorted((a, b) => a - b);
    const groupOf = (id) => id >> 4;
    const hashOf = (group) => group.toString(16).padStart(8, '0');
    const text = {
      width: 16,
      starts: [...new Set(sorted.map(groupOf))].flatMap((group) =>
        [0, 1].flatMap((block) => sorted.filter((id) => groupOf(id) === group).map((id) => [id, block])),
      ),
      hashes: joinHashes([...new Set(sorted.map(groupOf))].map(hashOf)),
    };
    const table = decodePages(stored(encodePages(pages, ids, text)));
    ids.forEach((id, page) => {
      const group = sorted.filter((other) => groupOf(other) === groupOf(id));
      expect(Math.abs(table.lengths[page] - id ** 2)).toBeLessThanOrEqual(0.13 * (id ** 2 + 1));
      expect(table.numbers[id]).toBe(page);
      expect(table.textFile(page, 3)).toBe(
        `${groupOf(id)}-${hashOf(groupOf(id))}-${group.length + group.indexOf(id)}`,
      );
    });
  });
});

test('a large site’s lengths are rounded to a power of two', () => {
  const lengthIn = (count) => {
    const pages = Array.from({ length: count }, () => ({
      length: 200,
      titleLength: 1,
      titleStart: 0,
      boost: 1,
      votes: 0,
      kind: 0,
    }));
    const text = { width: 1, starts: [], hashes: new Uint8Array() };
    return Math.round(decodePages(stored(encodePages(pages, [...pages.keys()], text))).lengths[0]);
  };
  expect([16_384, 16_385].map(lengthIn)).toEqual([202, 255]);
});

test('the hash that a label shares is part of the format', () => {
  expect(['1k3x9z', '2rjml', '0'].map((label) => sharedHashOf(label, 256))).toEqual([58, 119, 109]);
});

test('the worked examples of page ids and of the text map are right', () => {
  expect(encodeIds([90, 91, 92, 7, 300]).map((bytes) => [...bytes])).toEqual([
    [90, 7, 172, 2],
    [3, 1, 1],
  ]);
  const starts = [
    [3, 0],
    [3, 1],
    [40, 0],
  ];
  expect([...encodeTextMap({ width: 16, starts, hashes: new Uint8Array() })[1]]).toEqual([
    3, 0, 16, 1, 53, 0,
  ]);
});

test('a changed, cut or misnamed file gives the typed error, compressed or not', async () => {
  const files = await buildFiles(
    recordsOf({ a: { body: 'otters swim', tags: ['river'] }, b: 'badgers dig' }),
    { shardSize: 1 },
  );
  const data = [...files].filter(([path]) => path.endsWith('.bin'));
  const damage = fc.tuple(
    fc.constantFrom(...data),
    fc.boolean(),
    fc.nat(),
    fc.integer({ min: 1, max: 255 }),
    fc.constantFrom('flip', 'cut', 'rename'),
  );
  await fc.assert(
    fc.asyncProperty(damage, async ([[path, compressed], isUnwrapped, place, mask, kind]) => {
      const name = path.split('/').at(-1);
      const sound = new Uint8Array(isUnwrapped ? gunzipSync(compressed) : compressed);
      const at = place % sound.length;
      const bytes =
        kind === 'cut'
          ? sound.slice(0, at)
          : sound.map((byte, i) => (kind === 'flip' && i === at ? byte ^ mask : byte));
      const open = (given, as) => openFile(given, as, path, (value) => value);
      const result = await open(bytes, kind === 'rename' ? `x${name}` : name).catch((error) => error);
      // Some bits of a gzip stream carry nothing.
      if (!(result instanceof Error) && kind === 'flip' && !isUnwrapped)
        expect(result).toEqual(await open(sound, name));
      else expect(result).toMatchObject({ name: 'SearchError', code: 'corrupt', file: path });
    }),
    runs(400),
  );
});

test('nonsense behind a right checksum is decoded or refused, at once', async () => {
  const decoders = [decodeShard, decodePages, decodeColumn, decodeSpellings, decodeTitles, decodeBoundaries];
  const huge = [0xdd, 0xdf, 0xc6, 0xdb].map((type) => Uint8Array.of(type, 255, 255, 255, 255, 1));
  const payloads = fc.oneof(
    fc.constantFrom(...huge, new Uint8Array(100_000).fill(0x91)),
    fc.uint8Array(),
    fc
      .array(fc.oneof(fc.uint8Array(), fc.string(), fc.nat()), { maxLength: 5 })
      .map((list) => new Uint8Array(packer.pack(list))),
  );
  await fc.assert(
    fc.asyncProperty(payloads, fc.constantFrom(...decoders), async (payload, decode) => {
      const before = process.memoryUsage().arrayBuffers;
      const result = await openFile(frameFile('f', payload), 'f', 'f', decode).catch((error) => error);
      expect(result.code ?? result.size).toBeOneOf(['corrupt', payload.length]);
      expect(process.memoryUsage().arrayBuffers - before).toBeLessThan(20e6);
    }),
    runs(500),
  );
});

test.each([[2 ** 27], [{ length: 2 ** 27 }]])(
  'a page table with %j for its lengths is refused',
  async (size) => {
    const none = new Uint8Array();
    const file = frameFile(
      'f',
      packer.pack([size, none, none, [], [none, none, [], none], [none, none], [1, none, none]]),
    );
    const result = await openFile(file, 'f', 'f', decodePages).catch((error) => error);
    expect(result.code).toBe('corrupt');
  },
);

test('a file of a newer format says so', async () => {
  const newer = frameFile('f', packer.pack(1), FORMAT_VERSION + 1);
  await expect(openFile(newer, 'f', 'f', String)).rejects.toMatchObject({ code: 'version' });
  expect((await openFile(encodeFile('f', 1)[1], 'f', 'f', String)).value).toBe('1');
});
