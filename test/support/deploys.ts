/** Deploys bundles into a site's folder, and searches them with their own engine in a browser. */
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { createIndexer } from '../../packages/indexer/src/index.js';
import { openPage } from './browser.js';
import { startHost } from './host.js';
import { recordsOf } from './search.js';

export const HOME_PAGE = { 'index.html': '<!doctype html><html lang="en"><title>Home</title>' };

export async function deploy(site, pages, options = {}) {
  const indexer = createIndexer(options);
  await indexer.addRecords(recordsOf(pages, { lang: 'en' }));
  await indexer.write(join(site, 'sitesift'));
  await indexer.close();
  return site;
}

/** Hosts a folder until the test ends. */
export async function serve(dir, options = undefined) {
  const host = await startHost(dir, options);
  onTestFinished(host.close);
  return host;
}

/** Gives a function that opens a tab, whose `ask` gives a query's URLs, or its error. */
export const visitWith =
  (browser) =>
  async (url, options = {}, engine = `${url}sitesift/search.js`) => {
    const { page, problems } = await openPage(browser, url);
    onTestFinished(() => page.close());
    const call = (method, ...args) =>
      page.evaluate(
        async (given) => {
          try {
            // The test runner would rewrite a literal import().
            const load = new Function('url', 'return import(url)');
            window.search ??= await (await load(given.engine)).createSearch(given.options);
            return await window.search[given.method](...given.args);
          } catch ({ name, code, file, message }) {
            return { error: { name, code, file, message } };
          }
        },
        { engine, options, method, args },
      );
    const ask = async (...args) => {
      const { hits, error } = await call('query', ...args);
      return error ?? hits.map((hit) => hit.url);
    };
    return { page, problems, call, ask };
  };
