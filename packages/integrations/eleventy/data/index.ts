/** Turns the data cascades of a build into what the indexer is told of each page. */
import { fieldOptions } from '../../../indexer/src/face/data.js';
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

/** What holds for all pages. */
interface Rules {
  labels: Labels;
  fields: Fields;
  /** The `fields` option names `tags`, so they are read as they are. */
  keepsTags: boolean;
}

/** A filter's second column: its values can be filtered by, but are on no hit and in no facet. */
const UNSHOWN: FieldOptions = { filter: true, search: false, store: false };

const withoutCollections = ({ collections: _collections, ...data }: Cascade): Data => data;

/** The fields that have a function, each made to see the whole cascade and not only the page's own data. */
function functionFields(fields: Fields, cascade: Cascade): Fields {
  const own: Fields = {};
  let data: Data | undefined;
  for (const [name, field] of Object.entries(fields)) {
    const options = fieldOptions(field);
    const { from } = options;
    if (typeof from !== 'function') continue;
    data ??= withoutCollections(cascade);
    own[name] = { ...options, from: ({ date }: Data) => from({ ...data, ...(!!date && { date }) }) };
  }
  return own;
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

/** Uses up the page's `data`. */
function detailsOf({ cascade, data, collections }: Page, { labels, fields, keepsTags }: Rules): PageDetails {
  const own = functionFields(fields, cascade);
  function addUnshown(name: `${string}:unshown`, values: string[]): void {
    if (values.length === 0) return;
    data[name] = values;
    own[name] = UNSHOWN;
  }

  // The first collection is the hit's label, and the owner's own `collection` key is the better one.
  const sections = data.collection ? [] : collections.filter(labels.isSection);
  addUnshown(
    'collection:unshown',
    collections.filter((name) => !sections.includes(name)),
  );
  const tags = namesIn(data.tags);
  const grouping = tags.filter((tag) => !labels.isTopic(tag));
  if (grouping.length > 0 && !keepsTags) {
    data.tags = tags.filter(labels.isTopic);
    // A section's name is on the hit, so it should find the page, as it did as a tag.
    data.keywords = [data.keywords ?? [], grouping.filter(labels.isSection)].flat();
    addUnshown('tags:unshown', grouping);
  }
  return { data, collections: sections, fields: own };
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
  const rules = { labels: chooseLabels([...members.values()]), fields, keepsTags: namedBy(fields)('tags') };
  return {
    details: pages.map((page) => detailsOf(page, rules)),
    warnings: [...ownData.warnings, ...(staging ? [staging] : [])],
  };
}
