import type { Report } from '../../indexer/src/types.js';

export const countPages = (count: number) =>
  `${count.toLocaleString('en')} ${count === 1 ? 'page' : 'pages'}`;

export function summarize({ pages, skipped, bytes }: Report, milliseconds: number): string {
  const reasons = new Map<string, number>();
  for (const { reason } of skipped) reasons.set(reason, (reasons.get(reason) ?? 0) + 1);
  const left = [...reasons].map(([reason, count]) => `${count} ${reason}`).join(', ');
  const size = Math.ceil(bytes / 1000).toLocaleString('en');
  return `Indexed ${countPages(pages)} (${size} kB) in ${Math.round(milliseconds)} ms.${left && ` Skipped: ${left}.`}`;
}
