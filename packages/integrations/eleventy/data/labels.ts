/**
 * Chooses the tags and collections that visitors see. Eleventy uses both for three things:
 *
 * | Kind | Example | Shown as |
 * |---|---|---|
 * | A page's topic | `tags: css` in its front matter | a tag |
 * | A section of the site | `tags: posts` in `posts/posts.json` | the hit's label, and the `collection` facet |
 * | Plumbing for templates | `addCollection('showInSitemap')` | nothing |
 *
 * All three can be filtered by.
 */
import { foldersOf } from '../../shared/folders.js';

/** One template, which a pagination makes into many pages. */
export interface Member {
  inputPath: string;
  tags: string[];
  /** Those of its tags that are not written for one page: a data file's, a layout's, a pagination's. */
  givenTags: string[];
  /** Those of its tags and of `addCollection`. */
  collections: string[];
}

export interface Labels {
  isTopic(tag: string): boolean;
  isSection(collection: string): boolean;
}

/** Fewer templates than this may share a name by chance. */
const FEWEST_FOR_A_PATTERN = 3;

/** A name on more of the site than this tells nothing apart. */
const NEARLY_ALL = 0.8;

/** `allPosts` and `posts_en` were named for code to read. */
const IDENTIFIER = /\p{Ll}\p{Lu}|_/u;

function byName(members: Member[], namesOf: (member: Member) => string[]): Map<string, Member[]> {
  const groups = new Map<string, Member[]>();
  for (const member of members) {
    for (const name of new Set(namesOf(member))) {
      const group = groups.get(name) ?? [];
      groups.set(name, group);
      group.push(member);
    }
  }
  return groups;
}

/** Whether a tag is on every tagged template in the folder that holds its own, as `post` often is. */
function fillsFolder(holders: Member[], taggedByFolder: Map<string, Member[]>): boolean {
  if (holders.length < FEWEST_FOR_A_PATTERN) return false;
  const folder = foldersOf(holders[0].inputPath).findLast((each) =>
    holders.every(({ inputPath }) => inputPath.startsWith(each)),
  );
  return folder !== undefined && taggedByFolder.get(folder)?.length === holders.length;
}

/** `members` are the templates that are in `collections.all`. */
export function chooseLabels(members: Member[]): Labels {
  const tags = byName(members, (member) => member.tags);
  const collections = byName(members, (member) => member.collections);
  const taggedByFolder = byName(members, ({ tags, inputPath }) =>
    tags.length > 0 ? foldersOf(inputPath) : [],
  );
  const groupingTags = new Set<string>();
  for (const [tag, holders] of tags) {
    const isMostlyGiven =
      holders.filter(({ givenTags }) => givenTags.includes(tag)).length > holders.length / 2;
    if (isMostlyGiven || fillsFolder(holders, taggedByFolder)) groupingTags.add(tag);
  }

  // Tags go first, so that of `posts` and a custom `feed` with the same pages, it is the tag that shows.
  const custom = [...collections.keys()].filter((name) => !tags.has(name)).sort();
  const sections = new Set<string>();
  const shownGroups = new Set<string>();
  for (const name of [...groupingTags, ...custom]) {
    const holders = collections.get(name) ?? [];
    const group = holders.map(({ inputPath }) => inputPath).join('\n');
    const isEverywhere =
      holders.length >= FEWEST_FOR_A_PATTERN && holders.length > members.length * NEARLY_ALL;
    const isRepeat = shownGroups.has(group) && !groupingTags.has(name);
    if (!isEverywhere && !isRepeat && !IDENTIFIER.test(name)) sections.add(name);
    if (sections.has(name)) shownGroups.add(group);
  }

  // On a site with no sections, its topics are all that there is to group pages by.
  const hasOnlyTopics = groupingTags.size === 0 && sections.size === 0;
  return {
    isTopic: (tag) => !groupingTags.has(tag),
    isSection: (name) => (hasOnlyTopics ? tags.has(name) : sections.has(name)),
  };
}
