import { Attr, type Attributes } from '../parse/attributes.js';
import { indexedAttributes } from './overrides.js';

const SMALLEST_PICTURE = 48;
const WIDE_PICTURE = 400;
/** Alternative text that was filled in because it had to be. */
const PLACEHOLDER =
  /^(?:alt(?: text)?|avatar|banner|icon|image|img|logo|photo|picture|thumbnail)$|\.(?:avif|gif|jpe?g|png|svg|webp)$/i;

export function isIcon(attributes: Attributes): boolean {
  const width = attributes.get('width') ?? '';
  return Number.parseFloat(width) < SMALLEST_PICTURE && !width.endsWith('%');
}

export const isWide = (attributes: Attributes) => Number(attributes.get('width')) >= WIDE_PICTURE;

/** The alternative text, unless it says nothing or `data-search-index-attrs` already adds it. */
export function altText(attributes: Attributes): string {
  const alt = attributes.get('alt')?.trim() ?? '';
  const isIndexed = attributes.present & Attr.Override && indexedAttributes(attributes).includes(alt);
  return isIndexed || PLACEHOLDER.test(alt) ? '' : alt;
}
