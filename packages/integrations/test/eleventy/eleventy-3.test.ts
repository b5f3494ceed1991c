import { beforeAll, describe, expect, test } from 'vitest';
import { html } from '../../../../test/support/files.js';
import { build, config, note, project, query, urls } from './project.js';
import { testShop } from './shop.js';

describe('a shop', () => testShop({ project, build }));

describe('a site in several languages', () => {
  let dir = '';
  const translation = (name, lang, text) =>
    `---\npermalink: /${name}.${lang}.html\nlayout: false\n---\n${text}`;

  beforeAll(async () => {
    dir = project({
      'eleventy.config.mjs': config(
        '{}',
        `eleventy.addPlugin(I18nPlugin, { defaultLanguage: 'en' });
         eleventy.addUrlTransform(({ url }) => (/\\.\\w\\w\\.html$/.test(url) ? url.slice(0, -8) + '/' : undefined));`,
      ),
      '_includes/page.njk': '<main>{{ content | safe }}</main>',
      'en/horses.md': note('Horses', 'They graze.'),
      'de/pferde.md': note('Pferde', 'Sie grasen auf Wiesen.'),
      'review.md': `---\nlanguage: de\nlayout: false\n---\n${html('Review', '<p>A German novel.</p>')}`,
      'about.en.njk': translation('about', 'en', html('About', '<p>Our stables.</p>')),
      'about.es.njk': translation('about', 'es', html('Acerca', '<p>Nuestras cuadras.</p>', { lang: 'es' })),
      'hat.uk.njk': translation('hat', 'uk', html('Hat', '<p>Riding colour.</p>', { lang: 'en-GB' })),
      'hat.us.njk': translation('hat', 'us', html('Hat', '<p>Riding color.</p>', { lang: 'en-US' })),
    });
    await build(dir);
  });

  test("I18nPlugin's language counts where the HTML has none, and the HTML's beats the data's", async () => {
    expect(await urls(dir, 'wiese', { language: 'de' })).toEqual(['/de/pferde/']);
    expect(await urls(dir, '', { language: 'de' })).toEqual(['/de/pferde/']);
    expect(await urls(dir, 'novel', { language: 'en' })).toEqual(['/review/']);
  });

  test('translations keep the URL that they share', async () => {
    const hits = async (language) => (await query(dir, 'stables | cuadras', { language })).hits;
    expect(await hits('en')).toMatchObject([{ title: 'About', url: '/about/' }]);
    expect(await hits('es')).toMatchObject([{ title: 'Acerca', url: '/about/' }]);
  });

  test("pages of one language that share a URL get their files' own", async () => {
    expect(await urls(dir, 'riding', { language: 'en' })).toEqual(['/hat.uk.html', '/hat.us.html']);
  });
});
