import {
  ARIA_HIDDEN,
  ARIA_LABEL,
  type Attributes,
  CLASS,
  HIDDEN,
  ID,
  ROLE,
  STYLE,
} from '../parse/attributes.js';

/** `role="main"`. */
export const IS_MAIN = 1;
/** Its role makes it part of the site's frame. */
export const IS_CHROME = 2;
/** Its name suggests navigation. That counts only if it also consists of links. */
export const MAYBE_NAVIGATION = 4;
export const IS_CONTENTS = 8;
export const IS_BREADCRUMB = 16;
export const IS_HIDDEN = 32;
/** Shown to screen readers only. */
export const IS_UNSEEN = 64;
/** An icon, line number, tooltip, or a link that serves the page's reader as a tool. */
export const IS_NOISE = 128;
export const IS_PERMALINK = 256;
export const IS_BUTTON = 512;
/** An inline element that is styled as a box. */
export const IS_BOX = 1024;
/** Marks a term where it is defined, as `<dfn>` does. */
export const IS_DEFINITION = 2048;
export const IS_BANNER = 4096;
export const IS_ASIDE = 8192;
/** A line of highlighted code. */
export const IS_LINE = 16384;

/** Conventions for class names and ids, tested on each name in lower case with its words joined by `-`. */
const NAMES: [number, RegExp][] = [
  [
    MAYBE_NAVIGATION,
    /(^|-)(nav(bar|igation|header|footer|links|path|row\d?)?|menu(bar)?|side-?(bar|nav))(-|$)/,
  ],
  [
    MAYBE_NAVIGATION,
    /(^|-)(footer|masthead|top-?bar|toolbar|pagination|pager|prev-?next|share|sharing)(-|$)/,
  ],
  [MAYBE_NAVIGATION, /^(related|social)(-|$)|^(site-header|comment-respond)$/],
  [IS_CONTENTS, /(^|-)(toc|toctree|table-?of-?contents)(-|$)/],
  [IS_BREADCRUMB, /(^|-)bread-?crumbs?(-(nav|list|container|wrapper|trail))?$/],
  [IS_UNSEEN, /^(sr-only|visually-?hidden|screen-?reader(-text|-only)?)$/],
  [IS_NOISE, /^(line-?nos?|linenodiv|lnt?|line-numbers-(wrapper|rows)|(example-)?line-number)$/],
  [IS_NOISE, /(^|-)tooltip-?(text|content)$|^material-(icons|symbols)|-popup-container$|^ttc$/],
  [IS_NOISE, /(^|-)((src|source|viewcode|skip|edit)-?link|edit-?section|edit-(this-)?page|skip-to-\w+)$/],
  [IS_NOISE, /^(back-to-top|copy-(code|button)|footnote-(back)?ref(erence)?)$/],
  [IS_PERMALINK, /(^|-)(anchor|anchorjs|perma|hash|header|heading)-?link$|(^|-)anchor$/],
  [IS_BOX, /^((d-)?(block|flex|grid)|badge|chip|pill|tag)$/],
  [IS_LINE, /^((code|token)-)?line$/],
  [IS_DEFINITION, /^(dfn|firstterm)$/],
];
/** Names such as `has-sidebar` are on the wrapper of the content. */
const STATE = /(^|-)(has|with|without|no|is)-|:/;

const ROLES = new Map([
  ['main', IS_MAIN],
  ['banner', IS_BANNER],
  ['complementary', IS_ASIDE],
  ['button', IS_BUTTON],
  ['doc-toc', IS_CONTENTS],
  ['term', IS_DEFINITION],
  ...['tooltip', 'doc-noteref', 'doc-backlink'].map((role) => [role, IS_NOISE] as const),
  ...'navigation contentinfo search menu menubar toolbar tablist dialog alertdialog'
    .split(' ')
    .map((role) => [role, IS_CHROME] as const),
]);

function hintsOfNames(names: string): number {
  let hints = 0;
  for (const raw of names.split(/\s+/)) {
    if (raw.length > 60) continue;
    const name = raw
      .replace(/([a-z])([A-Z])/g, '$1-$2')
      .replace(/_+/g, '-')
      .toLowerCase();
    if (STATE.test(name)) continue;
    for (const [hint, pattern] of NAMES) if (pattern.test(name)) hints |= hint;
  }
  return hints;
}

/** A site has few distinct `class` values, so their hints are kept by a 64-bit hash, one to a slot. */
const SLOTS = 1 << 14;
const cache = new Int32Array(SLOTS * 3);

function hintsAt(html: string, start: number, end: number): number {
  let first = end - start;
  let second = 0;
  for (let at = start; at < end; at++) {
    const code = html.charCodeAt(at);
    first = Math.imul(first ^ code, 0x01000193);
    second = (Math.imul(second, 0x2f0b4c47) + code) | 0;
  }
  const slot = ((first ^ (first >>> 15)) & (SLOTS - 1)) * 3;
  if (cache[slot] !== first || cache[slot + 1] !== second) {
    cache[slot] = first;
    cache[slot + 1] = second;
    cache[slot + 2] = hintsOfNames(html.slice(start, end));
  }
  return cache[slot + 2];
}

/** An id is often made from a heading's words, so only the whole of a usual one counts. */
const LAYOUT_ID =
  /^((site|main|page|top|left|right|side)[-_]?)?(nav(igation|bar|row\d|-path)?|menu|sidebar|footer|masthead|(toc|table-?of-?contents)|(breadcrumbs?))$/i;

/** What an element's attributes say about its purpose. `byId` is for elements that may be layout boxes. */
export function hintsOf(attributes: Attributes, byId: boolean): number {
  const { present } = attributes;
  let hints = present & CLASS ? hintsAt(attributes.html, attributes.start(CLASS), attributes.end(CLASS)) : 0;
  if (byId && present & ID) {
    const match = LAYOUT_ID.exec(attributes.value(ID));
    if (match) hints |= match[5] ? IS_CONTENTS : match[6] ? IS_BREADCRUMB : MAYBE_NAVIGATION;
  }
  if (!(present & (ROLE | STYLE | HIDDEN | ARIA_HIDDEN | ARIA_LABEL))) return hints;

  const role = attributes.value(ROLE).trim().toLowerCase();
  const style = attributes.value(STYLE);
  hints |= ROLES.get(role) ?? 0;
  if (/^breadcrumb/i.test(attributes.value(ARIA_LABEL))) hints |= IS_BREADCRUMB;
  if (/display:\s*(block|flex|grid|inline-block)/i.test(style)) hints |= IS_BOX;
  const hidden =
    (present & HIDDEN && attributes.value(HIDDEN) !== 'until-found') ||
    attributes.value(ARIA_HIDDEN) === 'true' ||
    /display:\s*none/i.test(style);
  // Closed tabs and accordion panels are content that a click reveals.
  const isPanel = role === 'tabpanel' || role === 'region';
  return hidden && !isPanel && !/tab|panel|accordion|collaps/i.test(attributes.value(CLASS))
    ? hints | IS_HIDDEN
    : hints;
}
