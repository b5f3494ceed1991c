import { createSearch } from '../../dist/client-node.js';

export async function open({ bundle }) {
  const search = await createSearch({ bundle, base: '/' });
  return async (text) => (await search.query(text, { limit: 10 })).hits.map(({ url }) => url);
}
