/** What a hit needs of a section beside its text: its parent heading, and the names that links give it. */
import type { Passage } from '../sources/page.js';
import type { OtherName } from './other-names.js';

const LONGEST_PARENT = 80;
/** A defined term stands under every heading. */
const TERM_LEVEL = 7;

/** By anchor: a line with the parent heading, then one for each name that the section's title lacks. */
export function sectionNotes(content: Passage[], names: OtherName[]): Map<string, string> {
  const notes = new Map<string, string>();
  const titles = new Map<string, string>();
  const above: { level: number; text: string }[] = [];
  for (const { text, role, anchor, level = role === 'heading' ? 2 : TERM_LEVEL } of content) {
    if (!role) continue;
    while (above.length && above[above.length - 1].level >= level) above.pop();
    if (anchor && !notes.has(anchor)) {
      notes.set(anchor, above.at(-1)?.text ?? '');
      titles.set(anchor, text.toLowerCase());
    }
    if (role === 'heading' && text.length <= LONGEST_PARENT) above.push({ level, text });
  }
  for (const { anchor, text } of names) {
    const isNew = anchor && !titles.get(anchor)?.includes(text.toLowerCase().replace(/\(\)$/, ''));
    if (isNew) notes.set(anchor, `${notes.get(anchor)}\n${text}`);
  }
  return notes;
}
