import type { customHit } from '../custom-hit.js';
import type { linkWithHighlight } from '../highlight.js';
import type { Load } from '../seam.js';
import type { SiteSearchElement } from '../types.js';
import type { Settings } from './settings.js';
import { localeOf, type Strings } from './strings.js';

/** The exports of the scripts that only some elements need. */
export interface Extras {
  /** A locale's text. */
  default?: Strings;
  customHit?: typeof customHit;
  linkWithHighlight?: typeof linkWithHighlight;
}

/** Search goes on without one that fails to load, and the next search asks for it again. */
export async function loadExtras(host: SiteSearchElement, settings: Settings, load: Load): Promise<Extras> {
  const locale = localeOf(settings.locale);
  const names = [
    locale && `locales/${locale}`,
    (host.renderHit || host.querySelector('template')) && 'custom-hit',
    settings.highlight && 'highlight',
  ];
  return Object.assign(
    {},
    ...(await Promise.all(names.map((name) => name && load(`${name}.js`).catch(() => {})))),
  );
}
