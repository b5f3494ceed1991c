import type { Source } from '../../../common/code-units.js';
import { Attr, type Attributes } from '../parse/attributes.js';
import { type Element, Trait } from '../parse/elements.js';
import { Context } from './context.js';

/** What an element's attributes say about its purpose, as bits. */
export enum Hint {
  /** `role="main"`. */
  Main = 1 << 0,
  /** Its role makes it part of the site's frame. */
  Chrome = 1 << 1,
  /** Its name suggests navigation. That counts only if it also consists of links. */
  MaybeNavigation = 1 << 2,
  Contents = 1 << 3,
  Breadcrumb = 1 << 4,
  Hidden = 1 << 5,
  /** Shown to screen readers only. */
  Unseen = 1 << 6,
  /** An icon, a tooltip, or a link that serves the page's reader as a tool. */
  Noise = 1 << 7,
  Permalink = 1 << 8,
  Button = 1 << 9,
  /** An inline element that is styled as a box. */
  Box = 1 << 10,
  /** Marks a term where it is defined, as `<dfn>` does. */
  Definition = 1 << 11,
  Banner = 1 << 12,
  Aside = 1 << 13,
  /** A line of highlighted code. */
  Line = 1 << 14,
  Title = 1 << 15,
  /** Holds line numbers, and perhaps the lines too. */
  Gutter = 1 << 16,
  /** The name of a tab. */
  Tab = 1 << 17,
  Footnotes = 1 << 18,
  FootnoteMark = 1 << 19,
  /** The source of a diagram, which a script replaces with the picture. */
  Diagram = 1 << 20,
  Formula = 1 << 21,
  /** A line that the author hid from a listing. */
  HiddenLine = 1 << 22,
  /** Its class declares a listing's language, or calls its text the name of one. */
  Language = 1 << 23,
  LanguageLabel = 1 << 24,
  /** Sphinx's `no-search`, or the `robots-nocontent` convention. */
  OptOut = 1 << 25,
}

/** Conventions for class names and ids, tested on each name in lower case with its words joined by `-`. */
const NAMES: [number, RegExp][] = [
  [
    Hint.MaybeNavigation,
    /(^|-)(nav(bar|igation|header|footer|links|path|row\d?)?|menu(bar)?|side-?(bar|nav))(-|$)/,
  ],
  [
    Hint.MaybeNavigation,
    /(^|-)(footer|masthead|top-?bar|toolbar|pagination|pager|prev-?next|share|sharing)(-|$)/,
  ],
  [Hint.MaybeNavigation, /^(related|social)(-|$)|^(site-header|comment-respond)$/],
  [Hint.Contents, /(^|-)(toc|toctree|table-?of-?contents)(-|$)/],
  [Hint.Breadcrumb, /(^|-)bread-?crumbs?(-(nav|list|container|wrapper|trail))?$/],
  [Hint.Unseen, /^(sr-only|visually-?hidden|screen-?reader(-text|-only)?)$/],
  [
    Hint.Gutter,
    /^(line-?nos?|linenodiv|lnt?|line-numbers-(wrapper|rows)|(example-)?line-number|select-none)$/,
  ],
  [Hint.Noise, /(^|-)tooltip-?(text|content)$|^material-(icons|symbols)|-popup-container$|^ttc$/],
  [Hint.Noise, /(^|-)((src|source|viewcode|skip|edit)-?link|edit-?section|edit-(this-)?page|skip-to-\w+)$/],
  [Hint.Noise, /^(back-to-top|footnote-(back)?ref(erence)?)$/],
  [Hint.FootnoteMark, /^footnote-ref(erence)?$/],
  [Hint.Footnotes, /(^|-)(foot|end)notes(-|$)/],
  [Hint.Tab, /(^|-)tabs?(-?(links?|btn|button|item))?$/],
  [Hint.Diagram, /^(language-)?(mermaid|plantuml|graphviz)$/],
  [Hint.Formula, /^(language-)?(math|katex|mathjax|arithmatex)(-(inline|display))?$/],
  [Hint.HiddenLine, /^boring$/],
  [Hint.Language, /^(lang(uage)?|highlight)-/],
  [Hint.LanguageLabel, /^(code-?(block-)?)?lang(uage)?(-(label|name|tag|badge))?$/],
  [Hint.Permalink, /(^|-)(anchor|anchorjs|perma|hash|header|heading)-?link$|(^|-)anchor$/],
  [Hint.Box, /^((d-)?(block|flex|grid)|badge|chip|pill|tag|count)$/],
  [Hint.Line, /^((code|token)-)?line$/],
  [Hint.Title, /^((page|post|entry|article)-?)?title$/],
  [Hint.Definition, /^(dfn|firstterm)$/],
];
/** Names that describe a page's state and mean nothing here: `has-sidebar`, `tag-navigation`, `md:block`. */
const STATE = /(^|-)(has|with|without|no|is)-|^(tag|category)-|:/;

const ROLES = new Map([
  ['main', Hint.Main],
  ['banner', Hint.Banner],
  ['complementary', Hint.Aside],
  ['button', Hint.Button],
  ['doc-toc', Hint.Contents],
  ['term', Hint.Definition],
  ['tab', Hint.Tab | Hint.Box | Hint.Button],
  ['doc-endnotes', Hint.Footnotes],
  ['doc-noteref', Hint.Noise | Hint.FootnoteMark],
  ...['tooltip', 'doc-backlink'].map((role) => [role, Hint.Noise] as const),
  ...'navigation contentinfo search menu menubar toolbar dialog alertdialog'
    .split(' ')
    .map((role) => [role, Hint.Chrome] as const),
]);

function hintsOfNames(names: string): number {
  let hints = 0;
  for (const raw of names.split(/\s+/)) {
    if (raw.length > 60) continue;
    const name = raw
      .replace(/([a-z])([A-Z])/g, '$1-$2')
      .replace(/_+/g, '-')
      .toLowerCase();
    if (name === 'no-search' || name === 'robots-nocontent') hints |= Hint.OptOut;
    if (STATE.test(name)) continue;
    for (const [hint, pattern] of NAMES) if (pattern.test(name)) hints |= hint;
  }
  return hints;
}

/**
 * Matching `NAMES` against every `class` would take longer than all other reading, and a site has few distinct
 * values. So a slot keeps two hashes of a value and its hints, until another value needs the slot.
 */
const SLOTS = 1 << 14;
const cache = new Int32Array(SLOTS * 3);

function hintsAt({ text, units }: Source, start: number, end: number): number {
  let first = end - start;
  let second = 0;
  for (let at = start; at < end; at++) {
    const code = units[at];
    first = Math.imul(first ^ code, 0x01000193);
    second = (Math.imul(second, 0x2f0b4c47) + code) | 0;
  }
  const slot = ((first ^ (first >>> 15)) & (SLOTS - 1)) * 3;
  if (cache[slot] !== first || cache[slot + 1] !== second) {
    cache[slot] = first;
    cache[slot + 1] = second;
    cache[slot + 2] = hintsOfNames(text.slice(start, end));
  }
  return cache[slot + 2];
}

/** An id is often made from a heading's words, so only the whole of a usual one counts. */
const LAYOUT_ID =
  /^((site|main|page|top|left|right|side)[-_]?)?(nav(igation|bar|row\d|-path)?|menu|sidebar|footer|masthead|((?:markdown-)?toc|table-?of-?contents)|(breadcrumbs?))$/i;

export function hintsOf({ name }: Element, attributes: Attributes): number {
  const { present } = attributes;
  let hints =
    present & Attr.Class
      ? hintsAt(attributes.source, attributes.start(Attr.Class), attributes.end(Attr.Class))
      : 0;
  // Classes on the whole page name its state or its template.
  if (name === 'body' || name === 'html') hints = 0;
  if (present & Attr.Id && (name === 'div' || name === 'ul')) {
    const match = LAYOUT_ID.exec(attributes.value(Attr.Id));
    if (match) hints |= match[5] ? Hint.Contents : match[6] ? Hint.Breadcrumb : Hint.MaybeNavigation;
  }
  if (present & (Attr.DataLang | Attr.DataLanguage)) {
    const language = attributes.value(Attr.DataLang) || attributes.value(Attr.DataLanguage);
    hints |= language === 'mermaid' ? Hint.Diagram : Hint.Language;
  }
  if (!(present & (Attr.Role | Attr.Style | Attr.Hidden | Attr.AriaHidden | Attr.AriaLabel))) return hints;

  const role = attributes.value(Attr.Role).trim().toLowerCase();
  const style = attributes.value(Attr.Style);
  hints |= ROLES.get(role) ?? 0;
  if (/^breadcrumb/i.test(attributes.value(Attr.AriaLabel))) hints |= Hint.Breadcrumb;
  if (/display:\s*(block|flex|grid|inline-block)/i.test(style)) hints |= Hint.Box;
  // What cannot be selected is not meant to be copied with the code.
  if (/user-select:\s*none/i.test(style)) hints |= Hint.Gutter;
  const hidden =
    (present & Attr.Hidden && attributes.value(Attr.Hidden) !== 'until-found') ||
    attributes.value(Attr.AriaHidden) === 'true' ||
    /display:\s*none/i.test(style);
  return hidden ? hints | Hint.Hidden : hints;
}

/** Whether an element's text is not for reading, whatever else it is. `context` is its own. */
export function isNoise(hints: number, isBlock: boolean, context: number): boolean {
  if (hints & Hint.Noise) return true;
  if (context & Context.Code && hints & (Hint.HiddenLine | Hint.Formula)) return true;
  if (isBlock) return false;
  return (
    (hints & (Hint.Hidden | Hint.Unseen)) !== 0 ||
    ((hints & Hint.LanguageLabel) !== 0 && (context & Context.Listing) !== 0 && !(hints & Hint.Language))
  );
}

/** The context bits that an element has by its name and hints. */
export function contextOfElement({ name, traits }: Element, hints: number): number {
  let added = hints & Hint.Main || name === 'main' ? Context.Main : 0;
  if (traits & Trait.Monospaced)
    added |= traits & Trait.Block ? Context.Code | Context.Listing : Context.Code;
  if (traits & Trait.TablePart || name === 'dl') added |= Context.Tabular;
  if (hints & Hint.Gutter) added |= Context.Gutter;
  // A class such as `tabs` may be on the panels' wrapper too, so it counts only on a control.
  if (hints & Hint.Tab && (hints & Hint.Button || name === 'button' || name === 'a')) added |= Context.Tabs;
  if (hints & Hint.Formula) added |= Context.Formula;
  if (hints & Hint.Diagram) added |= Context.Diagram;
  return added;
}
