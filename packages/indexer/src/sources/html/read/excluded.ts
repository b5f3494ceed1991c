import { decodeHTML } from 'entities';
import type { Content } from './content.js';
import { cleanValue } from './text.js';

/** How much of a page's excluded text is kept. */
const SAMPLE = 20_000;
/** Characters that a description must share with a long excluded passage to count as made from it. */
const OVERLAP = 24;
const SHORTEST = 4;

/** Keeps the text that the owner left out, to see whether a theme has copied it into the page's description. */
export class ExcludedText {
  private readonly passages = [''];
  private length = 0;

  /** Takes undecoded text. */
  write(source: string): void {
    if (this.length >= SAMPLE) return;
    this.passages[this.passages.length - 1] += source.slice(0, SAMPLE);
    this.length += source.length;
  }

  cut(): void {
    if (this.passages.at(-1)) this.passages.push('');
  }

  /** Whether `text` repeats something that is excluded, and that the page's content does not have too. */
  showsIn(text: string, { lines, passedOver }: Content): boolean {
    if (!text || this.length + passedOver.length === 0) return false;
    const passages = [
      ...this.passages.map((passage) => cleanValue(decodeHTML(passage))),
      // A layout that shows the description above the marked text does not hide it, and neither does a short label.
      ...passedOver.filter((passage) => passage !== text && passage.length >= OVERLAP),
    ];
    const lead = text.slice(0, 1000);
    const shared = passages
      .map((passage) => passage.slice(0, OVERLAP))
      .filter((start) => start.length >= SHORTEST && lead.includes(start));
    if (passages.some((passage) => passage.includes(lead.slice(0, OVERLAP))))
      shared.push(lead.slice(0, OVERLAP));
    return [...new Set(shared)]
      .slice(0, 16)
      .some((start) => !lines.some((line) => line.text.includes(start)));
  }
}
