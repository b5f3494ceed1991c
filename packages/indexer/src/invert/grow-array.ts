/** The array itself if it holds `needed` numbers, else a copy with room to spare. */
export function grown(array: Int32Array, needed: number): Int32Array {
  if (needed <= array.length) return array;
  const larger = new Int32Array(needed * 2);
  larger.set(array);
  return larger;
}
