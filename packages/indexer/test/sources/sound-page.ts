import { expect } from 'vitest';

/** Holds a page to what `Page` promises of every source. */
export function expectSoundPage(page) {
  const texts = [
    page.title,
    page.description,
    page.tags,
    page.breadcrumb,
    page.content.map(({ text }) => text),
  ]
    .concat(page.fields?.map(([, text]) => text))
    .flat()
    .filter((text) => text !== undefined);
  const unsound = texts.filter(
    (text) => text !== text.normalize() || /^$|^ | $| {2}|[^\S ]|[\p{Cc}\p{Cs}]/u.test(text),
  );
  expect(unsound).toEqual([]);
  for (const url of [page.url, page.image ?? '/']) expect(url).toMatch(/^(?:\/(?!\/)|https?:\/\/)[!-~]*$/);
  expect(JSON.stringify(structuredClone(page))).toBe(JSON.stringify(page));
}
