import type { customHit } from '../custom-hit.js';
import type { linkWithHighlight } from '../highlight.js';
import type { Load } from '../seam.js';
import type { SiteSearchElement } from '../types.js';
import type { Settings } from './settings.js';
import { localeOf, type Strings } from './strings.js';

/** The exports of the scripts that only some elements need. */
export interface Extras {
  translation?: Strings;
  customHit?: typeof customHit;
  linkWithHighlight?: typeof linkWithHighlight;
}

/** Search goes on without one that fails to load, and the next search asks for it again. */
export async function loadExtras(host: SiteSearchElement, settings: Settings, load: Load): Promise<Extras> {
  const locale = localeOf(settings.locale);
  const loadIf = <Module>(isNeeded: unknown, file: string) =>
    isNeeded ? load<Module>(file).catch(() => undefined) : undefined;
  const [translation, custom, highlight] = await Promise.all([
    loadIf<{ default: Strings }>(locale, `locales/${locale}.js`),
    loadIf<Extras>(host.renderHit || host.querySelector('template'), 'custom-hit.js'),
    loadIf<Extras>(settings.highlight, 'highlight.js'),
  ]);
  return {
    translation: translation?.default,
    customHit: custom?.customHit,
    linkWithHighlight: highlight?.linkWithHighlight,
  };
}
