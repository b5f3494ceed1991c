import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { digest, inCache, writeFile } from '../support/files.js';
import { readLines, readRecords, siteQueries } from '../support/judged.js';
import { getSite, SITE_NAMES } from '../support/sites.js';
import { sum } from '../support/stats.js';

const COLLECTIONS = ['cranfield', 'cisi'];

/** The sets in a data folder: the manuals, each language of LibreOffice's help, and the collections. */
export function setNames(data) {
  const help = readdirSync(data).flatMap((file) => /^libreoffice-[\w-]+(?=\.queries)/.exec(file) ?? []);
  return [...SITE_NAMES, ...help.sort(), ...COLLECTIONS];
}

const escapeHtml = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

const discounted = (gains) => sum(gains.slice(0, 10).map((gain, index) => gain / Math.log2(index + 2)));

function reciprocalRank({ pages }, found) {
  const index = found.findIndex((page) => pages.includes(page));
  return index < 0 ? 0 : 1 / (index + 1);
}

function ndcg({ gains }, found) {
  const ideal = [...gains.values()].sort((a, b) => b - a);
  return discounted(found.map((page) => gains.get(page) ?? 0)) / discounted(ideal);
}

function collectionSite(data, name) {
  const documents = readRecords(data, `${name}/docs.jsonl`);
  const folder = inCache('collections', `${name}-${digest(documents)}`);
  for (const { id, title, body } of documents) {
    const file = join(folder, `${id}.html`);
    const content = `<h1>${escapeHtml(title)}</h1>\n<p>${escapeHtml(body)}</p>`;
    if (!existsSync(file)) writeFile(file, `<!doctype html><html lang="en"><body>${content}</body></html>`);
  }
  return { name, folder };
}

function collectionQueries(data, name) {
  const judgments = new Map();
  for (const line of readLines(data, `${name}/qrels.tsv`)) {
    const [query, document, gain] = line.split('\t');
    if (!(gain > 0)) continue;
    judgments.set(query, (judgments.get(query) ?? new Map()).set(`${document}.html`, Number(gain)));
  }
  return readRecords(data, `${name}/queries.jsonl`).flatMap(({ id, text }) => {
    const gains = judgments.get(String(id));
    return gains ? { kind: 'question', text, gains, pages: [...gains.keys()] } : [];
  });
}

/** A site, its judged queries, and `score(query, found)`, where `found` is the top ten pages' paths. */
export function loadSet(name, data, sites) {
  if (COLLECTIONS.includes(name)) {
    return { queries: collectionQueries(data, name), site: collectionSite(data, name), score: ndcg };
  }
  const everyday = SITE_NAMES.includes(name) ? readRecords(data, `${name}.everyday.jsonl`) : [];
  return {
    queries: [...everyday, ...siteQueries(data, name)],
    site: getSite(name, sites),
    score: reciprocalRank,
  };
}
