import { ByteReader } from './bytes.js';

const utf8 = new TextDecoder('utf-8', { ignoreBOM: true });

/** Reads the part of MessagePack that bundles use, in a tenth of the bytes of msgpackr, which writes it. */
export function unpack(bytes: Uint8Array): unknown {
  const reader = new ByteReader(bytes);
  const unsigned = (size: number) => reader.take(size).reduce((value, byte) => value * 256 + byte, 0);
  const string = (length: number) => utf8.decode(reader.take(length));
  // Lists grow as their items are read, so a damaged length ends at the data's end and allocates nothing.
  const list = <T>(length: number, item: () => T) => {
    const items: T[] = [];
    while (items.length < length) items.push(item());
    return items;
  };
  const map = (size: number) => Object.fromEntries(list(size, () => [value(), value()]));

  function value(): unknown {
    const type = unsigned(1);
    if (type < 0x80) return type;
    if (type < 0x90) return map(type & 15);
    if (type < 0xa0) return list(type & 15, value);
    if (type < 0xc0) return string(type & 31);
    if (type > 0xdf) return type - 256;
    if (type > 0xdd) return map(unsigned(2 << (type - 0xde)));
    if (type > 0xdb) return list(unsigned(2 << (type - 0xdc)), value);
    if (type > 0xd8) return string(unsigned(1 << (type - 0xd9)));
    if (type >= 0xd0 && type <= 0xd2) {
      const unused = 32 - (8 << (type - 0xd0));
      return (unsigned(1 << (type - 0xd0)) << unused) >> unused;
    }
    if (type >= 0xcc && type <= 0xce) return unsigned(1 << (type - 0xcc));
    if (type === 0xcb) return new DataView(new Uint8Array(reader.take(8)).buffer).getFloat64(0);
    if (type >= 0xc4 && type <= 0xc6) return reader.take(unsigned(1 << (type - 0xc4)));
    if (type === 0xc2 || type === 0xc3) return type === 0xc3;
    if (type === 0xc0) return null;
    throw new RangeError('unknown type');
  }

  return value();
}
