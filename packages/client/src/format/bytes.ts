/** Whole numbers below 2³¹ as varints: seven bits a byte, the lowest first, the top bit set on all but the last. */

export class ByteWriter {
  length = 0;
  private buffer: Uint8Array;

  /** `room` is the bytes to expect. It grows past them. */
  constructor(room = 256) {
    this.buffer = new Uint8Array(room);
  }

  varint(value: number): void {
    this.reserve(5);
    let rest = value;
    for (; rest > 127; rest >>>= 7) this.buffer[this.length++] = rest | 128;
    this.buffer[this.length++] = rest;
  }

  append(bytes: Uint8Array, start = 0, end = bytes.length): void {
    this.reserve(end - start);
    // A view costs more than a loop over a few bytes, and most postings are a few bytes.
    if (end - start > 64) this.buffer.set(bytes.subarray(start, end), this.length);
    else for (let from = start, to = this.length; from < end; ) this.buffer[to++] = bytes[from++];
    this.length += end - start;
  }

  /** The bytes written so far. Later writes leave them as they are. */
  view(start = 0): Uint8Array {
    return this.buffer.subarray(start, this.length);
  }

  private reserve(more: number): void {
    if (this.length + more <= this.buffer.length) return;
    const grown = new Uint8Array((this.length + more) * 2);
    grown.set(this.buffer);
    this.buffer = grown;
  }
}

export class ByteReader {
  at = 0;

  constructor(readonly bytes: Uint8Array) {}

  get done(): boolean {
    return this.at >= this.bytes.length;
  }

  varint(): number {
    if (this.bytes[this.at] < 128) return this.bytes[this.at++];
    let value = 0;
    for (let shift = 0; shift < 32; shift += 7) {
      const byte = this.byte();
      value |= (byte & 127) << shift;
      if (byte < 128 && value >= 0) return value;
    }
    throw new RangeError('cut off');
  }

  byte(): number {
    if (this.done) throw new RangeError('cut off');
    return this.bytes[this.at++];
  }

  take(length: number): Uint8Array {
    if (this.at + length > this.bytes.length) throw new RangeError('cut off');
    this.at += length;
    return this.bytes.subarray(this.at - length, this.at);
  }
}
