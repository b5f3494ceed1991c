/** Says which pieces of a page have a rare character, with one search for each place that has it. */
export class Finder {
  private next = -1;

  constructor(
    private readonly text: string,
    private readonly character: string,
  ) {}

  /** Pieces must be asked about in order. */
  isBetween(start: number, end: number): boolean {
    if (this.next < start) {
      const found = this.text.indexOf(this.character, start);
      this.next = found < 0 ? this.text.length : found;
    }
    return this.next < end;
  }
}
