/** Makes hits of the pages that are shown. */

import { type Corpus, memberOf } from '../load/corpus.js';
import { PREFIX } from '../plan/lookup.js';
import { slotsIn } from '../score/bonuses/slots.js';
import type { Scoring } from '../score/score-pages.js';
import type { Settings } from '../settings.js';
import type { Hit } from '../types.js';
import { findAnswer } from './best-blocks.js';
import type { Marker } from './excerpts/matched-words.js';
import { createMarker } from './excerpts/matched-words.js';
import { loadHit } from './hit.js';

/** A score below this only says that the page matches. */
const LEAST_SCORE = 1e-15;

export function presentHits(
  corpus: Corpus,
  scoring: Scoring,
  pages: number[],
  settings: Settings,
): Promise<Hit[]> {
  const { places, scores, partial } = scoring;
  const evidence = scoring.evidenceOf(pages);
  const markers = new Map(corpus.members.map((member) => [member, createMarker(places.flat(), member)]));
  return Promise.all(
    pages.map(async (page, i) => {
      const member = memberOf(corpus, page);
      const slots = slotsIn(places, evidence[i]);
      // Half a word is not worth more requests.
      const isTypedOut = slots.every(
        ({ occurrences }) => !occurrences.length || occurrences.some(({ match }) => match.layer !== PREFIX),
      );
      const hit = await loadHit({
        member,
        page: page - member.offset,
        ...findAnswer(slots, member, page - member.offset),
        isThorough: settings.offset + i === 0 && isTypedOut,
        marker: markers.get(member) as Marker,
        excerptLength: settings.excerptLength,
      });
      return { ...hit, score: scores[page] > LEAST_SCORE ? scores[page] : 0, partial: !!partial[page] };
    }),
  );
}
