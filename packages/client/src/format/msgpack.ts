import { ByteReader } from './bytes.js';

const utf8 = new TextDecoder('utf-8', { ignoreBOM: true });

/** Reads the part of MessagePack that bundles use, in a tenth of the bytes of msgpackr, which writes it. */
export function unpack(bytes: Uint8Array): unknown {
  const reader = new ByteReader(bytes);
  const unsigned = (size: number): number => (size > 1 ? unsigned(size - 1) * 256 : 0) + reader.byte();
  const string = (length: number) => utf8.decode(reader.take(length));
  // Lists grow as their items are read, so a damaged length ends at the data's end and allocates nothing.
  const list = <T>(length: number, item: () => T) => {
    const items: T[] = [];
    while (items.length < length) items.push(item());
    return items;
  };
  const map = (size: number) => Object.fromEntries(list(size, () => [value(), value()]));
  const signed = (size: number) => {
    const unusedBits = 32 - 8 * size;
    return (unsigned(size) << unusedBits) >> unusedBits;
  };
  const float = () => new DataView(new Uint8Array(reader.take(8)).buffer).getFloat64(0);

  // By type byte. The numbers are the bytes of the value, or of its length.
  // biome-ignore-start lint/complexity/useSimpleNumberKeys: the specification gives them in hexadecimal
  const readers: Record<number, () => unknown> = {
    0xc0: () => null,
    0xc2: () => false,
    0xc3: () => true,
    0xc4: () => reader.take(unsigned(1)),
    0xc5: () => reader.take(unsigned(2)),
    0xc6: () => reader.take(unsigned(4)),
    0xcb: float,
    0xcc: () => unsigned(1),
    0xcd: () => unsigned(2),
    0xce: () => unsigned(4),
    0xd0: () => signed(1),
    0xd1: () => signed(2),
    0xd2: () => signed(4),
    0xd9: () => string(unsigned(1)),
    0xda: () => string(unsigned(2)),
    0xdb: () => string(unsigned(4)),
    0xdc: () => list(unsigned(2), value),
    0xdd: () => list(unsigned(4), value),
    0xde: () => map(unsigned(2)),
    0xdf: () => map(unsigned(4)),
  };
  // biome-ignore-end lint/complexity/useSimpleNumberKeys: as above

  function value(): unknown {
    const type = unsigned(1);
    // These types hold a small number, or a short length, in the type byte itself.
    if (type < 0x80) return type;
    if (type < 0x90) return map(type - 0x80);
    if (type < 0xa0) return list(type - 0x90, value);
    if (type < 0xc0) return string(type - 0xa0);
    if (type >= 0xe0) return type - 0x100;
    if (!readers[type]) throw new RangeError('unknown type');
    return readers[type]();
  }

  return value();
}
