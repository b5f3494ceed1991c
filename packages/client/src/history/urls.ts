import { unescapePlusSigns } from '../plus-signs.js';

/** Whether a URL is relative or http(s), as a browser would read it. No other may become a link. */
export function isWebUrl(url: unknown): url is string {
  try {
    return typeof url === 'string' && /^https?:$/.test(new URL(url, 'http://localhost').protocol);
  } catch {
    return false;
  }
}

export const withoutFragment = (url: string): string => url.split('#')[0];

/** A stored `/c++/` and a hit's `/c%2B%2B/#types` are one page. */
export const isSamePage = (a: string, b: string): boolean =>
  unescapePlusSigns(withoutFragment(a)) === unescapePlusSigns(withoutFragment(b));
