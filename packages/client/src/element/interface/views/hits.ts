import { html, nothing } from 'lit/html.js';
import { isWebUrl } from '../../../history/urls.js';
import type { Hit, Range, Section } from '../../../search/types.js';
import { splitAtRanges } from '../../marks.js';
import { type Group, type Listed, parentToShow } from '../labels.js';
import { icon } from './icons.js';
import { groupView, numberedRows } from './row.js';
import type { Actions, ViewModel } from './types.js';

/** Characters kept before the first match in a section's excerpt, which has only the rest of one line. */
const LEAD_IN = 24;

const marked = (text: string, ranges: Range[]) =>
  splitAtRanges(text, ranges, (match) => html`<mark part="mark">${match}</mark>`);

/** `unlisted` is the section at which the hit opens, when that has no row of its own. */
function hitContent({ hit, label, tags }: Listed, showImage: boolean, unlisted?: Section) {
  return html`
    ${showImage && isWebUrl(hit.image) ? html`<img part="image" src=${hit.image} alt="" loading="lazy">` : icon('page')}
    <div part="content">
      <div class="heading">
        <bdi part="title">${hit.title ? marked(hit.title, hit.titleRanges) : hit.url}</bdi>
        ${unlisted ? html`<bdi part="target">${marked(unlisted.title, unlisted.titleRanges)}</bdi>` : nothing}
        ${label ? html`<bdi part="breadcrumb">${label}</bdi>` : nothing}
        ${tags.length ? html`<div part="tags">${tags.map((tag) => html`<bdi part="tag">${tag}</bdi>`)}</div>` : nothing}
      </div>
      ${hit.excerpt ? html`<div part="excerpt" dir="auto">${marked(hit.excerpt, hit.excerptRanges)}</div>` : nothing}
    </div>`;
}

/** A section's text from just before its first match. An older engine gives sections no text. */
function snippetOf({ excerpt = '', excerptRanges = [] }: Partial<Section>) {
  if (!excerptRanges.length) return nothing;
  const start = excerpt.lastIndexOf(' ', excerptRanges[0][0] - LEAD_IN) + 1;
  const ranges = excerptRanges.map(([from, to]): Range => [from - start, to - start]);
  return html`<bdi part="snippet">${start ? '…' : ''}${marked(excerpt.slice(start), ranges)}</bdi>`;
}

function sectionContent(section: Section, hit: Hit, hits: Hit[]) {
  const parent = parentToShow(section, hits);
  // The hit's own excerpt already speaks for the section that it came from.
  const snippet = section.url === hit.href ? nothing : snippetOf(section);
  return html`${icon('section')}<bdi>${parent ? html`<span part="parent">${parent} › </span>` : nothing}${marked(section.title, section.titleRanges)}</bdi>${snippet}`;
}

export function hitsView(model: ViewModel, actions: Actions, groups: Group[], hasGroups: boolean) {
  const { settings, extras } = model;
  const isPage = settings.mode === 'page';
  const hits = groups.flatMap(({ listed }) => listed.map(({ hit }) => hit));
  const row = numberedRows(model, actions);

  function resultView(listed: Listed) {
    const { hit } = listed;
    const link = (url: string, section?: Section) => ({
      href: extras.linkWithHighlight?.(url, hit) ?? url,
      onClick: (event: MouseEvent) =>
        actions.pick(event, { hit, page: { url, title: hit.title, section: section?.title } }),
    });
    // An older engine gives no `href`.
    const href = isWebUrl(hit.href) ? hit.href : hit.url;
    const sections = hit.sections.filter(({ url, title }) => title && isWebUrl(url));
    const shown = sections.slice(0, settings.sections);
    const target = sections.find(({ url }) => url === href);
    const content =
      extras.customHit?.(model.host, hit, settings.locale) ??
      hitContent(listed, settings.images, target && shown.includes(target) ? undefined : target);
    return html`<div part="result" lang=${hit.language || nothing} role=${isPage ? 'listitem' : 'none'}>
      ${row({ part: 'hit', content, ...link(href, target) })}
      ${shown.map((section) =>
        row({ part: 'section', content: sectionContent(section, hit, hits), ...link(section.url, section) }),
      )}
    </div>`;
  }

  if (!hasGroups) return groups[0]?.listed.map(resultView);
  return groups.map(({ name, listed }) => groupView(name, isPage ? 'list' : 'group', listed.map(resultView)));
}
