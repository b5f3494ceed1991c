/**
 * - `network`: no answer came. `timeout`: it stalled. `http`: its status was not 2xx.
 * - `corrupt`: the bytes are not the file that was asked for.
 * - `version`: the bundle's format is newer than this engine.
 * - `query`: the query is too long, or an option names something that the bundle lacks.
 */
export type SearchErrorCode = 'network' | 'timeout' | 'http' | 'corrupt' | 'version' | 'query';

export class SearchError extends Error {
  override name = 'SearchError';

  constructor(
    readonly code: SearchErrorCode,
    message: string,
    /** The address of the file at fault. */
    readonly file?: string,
  ) {
    super(file ? `${file}: ${message}` : message);
  }
}
