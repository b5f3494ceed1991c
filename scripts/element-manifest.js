// The custom-elements manifest, read from the element's own source so that it cannot fall behind.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const TAGS = ['site-search', 'sitesift-search'];
const MODULE = 'dist/element/index.js';
const CLASS = 'SiteSearchElement';

/** The members of an interface in types.ts, each of which has a one-line comment. */
function membersOf(types, name) {
  const [body] = types.match(new RegExp(`interface ${name}\\b[^]*?\\n}`));
  return [...body.matchAll(/\/\*\* (.+) \*\/\s+'?([\w-]+)'?\??(?:\(.*\))?: (.+);/g)].map(
    ([, description, member, text]) => ({ name: member, description, type: { text } }),
  );
}

const named = (names) => [...new Set(names)].sort().map((name) => ({ name }));

export function describeElement(folder) {
  const read = (file) => readFileSync(join(folder, file), 'utf8');
  const types = read('types.ts');
  const files = readdirSync(folder, { recursive: true });
  const code = files
    .filter((file) => file.endsWith('.ts'))
    .map(read)
    .join('\n');
  const css = files
    .filter((file) => file.endsWith('.css'))
    .map(read)
    .join('\n');
  // A part is written as an attribute, or given to a row as `part: 'hit'`, or added to the active row.
  const parts = /(?<![[:])\bpart=(?:"([\w -]+)"|([a-z]+))|\bpart: '(\w+)'|\$\{part\} (\w+)/g;

  const declaration = {
    kind: 'class',
    name: CLASS,
    customElement: true,
    tagName: TAGS[0],
    description: 'Searches a Sitesift bundle: inline, in a modal or as a page.',
    superclass: { name: 'HTMLElement', package: 'global:' },
    attributes: membersOf(types, 'SiteSearchAttributes'),
    members: [
      ...membersOf(types, 'SiteSearchProperties').map((member) => ({ kind: 'field', ...member })),
      ...membersOf(types, CLASS).map(({ name, description }) => ({ kind: 'method', name, description })),
    ],
    events: membersOf(types, 'SiteSearchEventMap'),
    slots: [{ name: 'trigger', description: "The site's own button for the modal." }],
    cssParts: named([...code.matchAll(parts)].flatMap((match) => match.slice(1).join('').split(' '))),
    cssProperties: named(css.match(/--sitesift-[\w-]+/g)),
  };
  const exports = TAGS.map((name) => ({
    kind: 'custom-element-definition',
    name,
    declaration: { name: CLASS, module: MODULE },
  }));
  return {
    schemaVersion: '2.1.0',
    modules: [{ kind: 'javascript-module', path: MODULE, declarations: [declaration], exports }],
  };
}
