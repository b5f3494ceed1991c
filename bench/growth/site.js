import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { progress } from '../support/command.js';
import { digest, inCache, readJson, writeFile } from '../support/files.js';
import { drawHeading, drawWords, seeded, toPage, toSections } from '../support/prose.js';

const MEDIAN_WORDS = 300;
const SPREAD = 0.75;

/** A page depends on its number alone, so a larger site holds every smaller one. */
export function generatePage(number) {
  const random = seeded(number);
  const normal = Math.sqrt(-2 * Math.log(random())) * Math.cos(2 * Math.PI * random());
  const words = drawWords(Math.ceil(MEDIAN_WORDS * Math.exp(SPREAD * normal)), random);
  const title = drawHeading(words, random);
  return { title, words, html: toPage(title, toSections(words, random)) };
}

/** Gives a cached site of so many pages, with the bytes of its `text` and the size of its `vocabulary`. */
export function generateSite(pages) {
  const source = ['site.js', '../support/prose.js'].map((file) =>
    readFileSync(new URL(file, import.meta.url), 'utf8'),
  );
  const name = `generated-${pages}`;
  const folder = inCache('generated', `${pages}-${digest(source)}`);
  if (!readJson(`${folder}.json`)) {
    progress(`${name}: writing the pages`);
    const vocabulary = new Set();
    let text = 0;
    for (let number = 0; number < pages; number++) {
      const { words, html } = generatePage(number);
      writeFile(join(folder, `part-${Math.floor(number / 500)}`, `page-${number}.html`), html);
      for (const word of words) vocabulary.add(word);
      text += words.join(' ').length;
    }
    writeFile(`${folder}.json`, JSON.stringify({ text, vocabulary: vocabulary.size }));
  }
  return { name, folder, ...readJson(`${folder}.json`) };
}
