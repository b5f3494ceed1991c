// AccessRank, from Fitchett and Cockburn (CHI 2012): score = markov^α × crf^(1/α) × time.
import type { Stored, StoredPage, Visit } from './store.js';
import type { HistoryOptions } from './types.js';

/** α, which favours the Markov part, and δ, the lead that a page needs to overtake another. */
export const STABILITIES = { low: [1.65, 0], medium: [1.65, 0.2], high: [2.5, 0.5] };

/** A time slot says nothing until it has this many visits. */
const MIN_SLOT_VISITS = 10;

type Slot = [holds: (visit: Visit) => boolean, slotsInCycle: number];

/** The three hours around now, and today's weekday: those of the two that have enough visits. */
function busySlots(visits: Visit[]): Slot[] {
  const now = new Date();
  const slots: Slot[] = [
    [({ time }) => (new Date(time).getHours() - now.getHours() + 25) % 24 < 3, 8],
    [({ time }) => new Date(time).getDay() === now.getDay(), 7],
  ];
  return slots.filter(([holds]) => visits.filter(holds).length >= MIN_SLOT_VISITS);
}

function timeWeight(own: Visit[], slots: Slot[]): number {
  let ratio = 1;
  for (const [holds, slotsInCycle] of slots) ratio *= own.filter(holds).length / (own.length / slotsInCycle);
  return Math.min(1.25, Math.max(0.8, ratio)) ** 0.25;
}

/** Reorders the pages, starting from their stored order. A page with no visit left is dropped. */
export function rankPages(
  { pages, visits }: Stored,
  { stability = 'medium', timeWeighting = true }: HistoryOptions,
): StoredPage[] {
  const [alpha, delta] = STABILITIES[stability];
  const slots = timeWeighting ? busySlots(visits) : [];
  const last = visits.at(-1)?.url;
  const visitsToLast = visits.filter(({ url }) => url === last).length;
  const ranked: { page: StoredPage; score: number }[] = [];

  for (const page of pages) {
    const own: Visit[] = [];
    let moves = 0;
    let crf = 0;
    visits.forEach((visit, index) => {
      if (visit.url !== page.url) return;
      own.push(visit);
      if (visits[index - 1]?.url === last) moves++;
      crf += 0.5 ** (0.1 * (visits.length - 1 - index));
    });
    if (!own.length) continue;
    const score = ((moves + 1) / (visitsToLast + 1)) ** alpha * crf ** (1 / alpha) * timeWeight(own, slots);
    let place = ranked.length;
    while (place && score > ranked[place - 1].score + delta) place--;
    ranked.splice(place, 0, { page, score });
  }
  return ranked.map(({ page }) => page);
}
