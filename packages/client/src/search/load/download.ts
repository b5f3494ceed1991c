import { SearchError } from '../../format/error.js';
import type { SearchOptions } from '../types.js';

export type Transport = Required<Pick<SearchOptions, 'fetch' | 'timeout'>>;

/**
 * How far to trust HTTP caches. Browsers obey `no-cache` and `reload`, but shared caches need not, so
 * `bypass` asks for an address that no one has asked for before.
 */
export type Freshness = 'default' | 'no-cache' | 'reload' | 'bypass';

/** The host says that it has no such file. S3 says so with 403 to those who may not list its files. */
export class NoSuchFile extends SearchError {}
const NO_SUCH_FILE = [403, 404, 410];

/** Fetches a file whole. It times out on silence, not on slowness. */
export async function download(
  url: string,
  freshness: Freshness,
  { fetch, timeout }: Transport,
): Promise<Uint8Array<ArrayBuffer>> {
  const isBypass = freshness === 'bypass';
  const address = isBypass ? `${url}?fresh=${Math.random().toString(36).slice(2)}` : url;
  const cache = isBypass ? 'no-store' : freshness;
  const controller = new AbortController();
  // A caller's own fetch may ignore the signal, so each step is raced as well.
  const unlessStalled = <T>(step: Promise<T>) =>
    new Promise<T>((resolve, reject) => {
      const timer = setTimeout(() => {
        reject(new SearchError('timeout', `no answer for ${timeout} ms`, url));
        controller.abort();
      }, timeout);
      step.then(resolve, reject).finally(() => clearTimeout(timer));
    });
  try {
    const response = await unlessStalled(fetch(address, { cache, signal: controller.signal }));
    if (!response.ok) {
      controller.abort();
      const Fault = NO_SUCH_FILE.includes(response.status) ? NoSuchFile : SearchError;
      throw new Fault('http', `the host answered ${response.status}`, url);
    }
    const chunks: Uint8Array[] = [];
    const reader = response.body?.getReader();
    while (reader) {
      const { value } = await unlessStalled(reader.read());
      if (!value) break;
      chunks.push(value);
    }
    const bytes = new Uint8Array(chunks.reduce((sum, chunk) => sum + chunk.length, 0));
    let at = 0;
    for (const chunk of chunks) {
      bytes.set(chunk, at);
      at += chunk.length;
    }
    return bytes;
  } catch (error) {
    if (error instanceof SearchError) throw error;
    throw new SearchError('network', `the request failed (${(error as Error).message})`, url);
  }
}
