/** Turns the data cascades of a build into what the indexer is told of each page. */
import type { FieldOptions, Options, PageDetails, Problem } from '../../../indexer/src/index.js';
import { namedBy } from '../../shared/page-data.js';
import type { Cascade, Data } from '../host.js';
import { collectionFinder, isOutsideCollections, namesIn } from './collections.js';
import { chooseLabels, type Labels, type Member } from './labels.js';
import { findOrigins, type Origins } from './origins.js';
import { OwnData } from './own-data.js';
import { liftStagingMark } from './staging.js';

type Fields = NonNullable<Options['fields']>;

interface Page {
  cascade: Cascade;
  origins: Origins;
  data: Data;
  collections: string[];
}

/** A filter's second column: its values can be filtered by, but are on no hit and in no facet. */
function unshown(filter: string, values: string[]): Fields {
  if (values.length === 0) return {};
  return { [`${filter}:unshown`]: { from: () => values, filter: true, search: false, store: false } };
}

/** The fields that have a function, each made to see the whole cascade and not only the page's own data. */
function functionFields(fields: Fields, { collections: _collections, ...cascade }: Cascade): Fields {
  return Object.fromEntries(
    Object.entries(fields).flatMap(([name, field]) => {
      const options: FieldOptions =
        typeof field === 'object' && !Array.isArray(field) ? field : { from: field };
      const { from } = options;
      if (typeof from !== 'function') return [];
      return [
        [name, { ...options, from: ({ date }: Data) => from({ ...cascade, ...(!!date && { date }) }) }],
      ];
    }),
  );
}

function memberOf({ cascade, origins, data, collections }: Page): Member {
  const tags = namesIn(data.tags);
  const written = namesIn(origins.frontMatter?.tags ?? origins.frontMatter?.['override:tags']);
  const isComputed = [cascade.eleventyComputed, cascade.buildawesomeComputed].some(
    (computed) => (computed as Data | undefined)?.tags !== undefined,
  );
  // Computed tags are each page's own. A pagination's written ones are on all of its pages.
  const givenTags = isComputed
    ? []
    : cascade.pagination
      ? tags
      : tags.filter((tag) => !written.includes(tag));
  return {
    inputPath: cascade.page.inputPath,
    tags,
    givenTags: origins.frontMatter ? givenTags : [],
    collections,
  };
}

function detailsOf({ cascade, data, collections }: Page, labels: Labels, fields: Fields): PageDetails {
  // The first collection is the hit's label, and the owner's own `collection` key is the better one.
  const sections = data.collection ? [] : collections.filter(labels.isSection);
  const others = collections.filter((name) => !sections.includes(name));
  const own = { ...functionFields(fields, cascade), ...unshown('collection', others) };
  const grouping = namesIn(data.tags).filter((tag) => !labels.isTopic(tag));
  if (grouping.length === 0 || namedBy(fields)('tags')) return { data, collections: sections, fields: own };

  const tags = namesIn(data.tags).filter(labels.isTopic);
  // A section's name is on the hit, so it should find the page, as it did as a tag.
  const keywords = [data.keywords ?? [], grouping.filter(labels.isSection)].flat();
  return {
    data: { ...data, tags, keywords },
    collections: sections,
    fields: { ...own, ...unshown('tags', grouping) },
  };
}

/** Gives the details of each page, in order. None are kept: Eleventy resets all data after an incremental build. */
export async function describePages(
  cascades: Cascade[],
  { fields = {}, noindex }: Options,
): Promise<{ details: PageDetails[]; warnings: (Problem | string)[] }> {
  const origins = await findOrigins(cascades);
  const ownData = new OwnData(cascades, fields);
  const collectionsOf = collectionFinder(cascades[0]?.collections);
  const pages = cascades.map((cascade, at) => ({
    cascade,
    origins: origins[at],
    data: ownData.of(cascade, origins[at]),
    collections: collectionsOf(cascade),
  }));
  const staging = liftStagingMark(pages, noindex);

  const members = new Map<string, Member>();
  for (const page of pages) {
    const { inputPath } = page.cascade.page;
    if (!members.has(inputPath) && !isOutsideCollections(page.cascade))
      members.set(inputPath, memberOf(page));
  }
  const labels = chooseLabels([...members.values()]);
  return {
    details: pages.map((page) => detailsOf(page, labels, fields)),
    warnings: [...ownData.warnings, ...(staging ? [staging] : [])],
  };
}
