import { readFile } from 'node:fs/promises';
import { pathToFileURL } from 'node:url';

export async function open({ bundle }) {
  const basePath = `${pathToFileURL(bundle)}/`;
  // Pagefind's client can only fetch. This thread runs nothing else.
  globalThis.fetch = async (url) => new Response(await readFile(new URL(url)));
  const source = await readFile(`${bundle}/pagefind.js`, 'base64');
  const pagefind = await import(`data:text/javascript;base64,${source}`);
  await pagefind.options({ basePath, baseUrl: '/' });
  return async (text) => {
    const { results } = await pagefind.search(text);
    return Promise.all(results.slice(0, 10).map(async (result) => (await result.data()).url));
  };
}
