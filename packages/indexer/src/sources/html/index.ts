import { sourceMaker } from '../../common/code-units.js';
import { BuildError, type Problem } from '../../common/errors.js';
import type { Options } from '../../options/options.js';
import { titlesOf } from '../../survey/boilerplate/titles.js';
import { readCanonical } from '../../survey/canonicals.js';
import { type Clues, cluesOf } from '../../survey/clues.js';
import { toPassage } from '../../survey/finish.js';
import { type Traits, traitsOf } from '../../survey/traits.js';
import type { Skipped } from '../page.js';
import { type Draft, isHeading, packLines } from './draft.js';
import { MarkupError } from './parse/tree.js';
import { Walker } from './parse/walk.js';
import { chooseContent } from './read/content.js';
import { readDetails } from './read/details.js';
import { resolveLinks } from './read/links.js';
import { Reader } from './read/reader.js';
import { skipReason } from './read/skips.js';
import { type Selectors, selectionFor } from './selection.js';

export type { Clues } from '../../survey/clues.js';
export { finishHtml } from '../../survey/finish.js';
export { type SiteProfile, surveySite } from '../../survey/survey.js';
export type { Draft } from './draft.js';
export { checkSelectors } from './selection.js';

interface HtmlSource {
  url: string;
  file: string;
  options: Selectors & Pick<Options, 'base'>;
  warn?: (problem: Problem) => void;
}

/** The path in a base that is not relative, without its last slash. */
const BASE_PATH = /^(?:(?:https?:)?\/\/[^/]*)?((?:\/[^/]+)*)\/?$/;

const pageSource = sourceMaker();

/**
 * Reads one page. What is the site's name or frame shows only beside the other pages, so the clues
 * of all go to `surveySite`, and its profile lets `finishHtml` make a page of each draft.
 */
export function readHtml(
  html: string,
  { url, file, options, warn }: HtmlSource,
): { draft: Draft; clues: Clues; traits: Traits } | Skipped {
  const source = pageSource(html);
  const reader = new Reader(source, selectionFor(options));
  const walker = new Walker(source, reader);
  try {
    walker.run();
  } catch (error) {
    if (error instanceof MarkupError) throw new BuildError({ file, line: walker.line, cause: error.message });
    throw error;
  }

  const { head } = reader;
  const content = chooseContent(reader);
  const skipped = skipReason(reader, content, url, html, !!options.rootSelector);
  if (skipped) return { skipped };

  const { details, defaults, dateLine } = readDetails(reader, content, url, (cause) =>
    warn?.({ file, cause }),
  );
  const draft: Draft = {
    url,
    lines: packLines(content.lines),
    details,
    defaults,
    unmarked: content.unmarked,
    contentLanguage: content.language,
    layout: content.lines.find(({ role }) => isHeading(role))?.style ?? 0,
    documentTitle: head.title || head.first('og:title'),
    siteName: head.first('og:site_name', 'application-name'),
    outerHeading: content.outerHeading,
    bannerHeading: content.bannerHeading,
    namedHeading: content.namedHeading,
    sitePath: BASE_PATH.exec(options.base ?? '')?.[1] || head.sitePath,
  };
  const links = resolveLinks(content.links, url, head.base);
  const clues = cluesOf(
    draft,
    { lines: content.lines, boxes: content.boxes, links },
    {
      canonical: readCanonical(head.canonical, url),
      bodyMark: reader.owner.bodyMark,
      noindex: head.noindex,
    },
  );
  const [title, ...otherTitles] = titlesOf(draft, content.lines, links);
  const description = details.description ?? defaults.description;
  const page = {
    title,
    description,
    date: details.date,
    content: content.lines.map(toPassage),
    links,
  };
  const traits = traitsOf(page, {
    otherTitles,
    dateLine,
    abbreviations: content.abbreviations,
    text: draft.lines.texts,
  });
  return { draft, clues, traits };
}
