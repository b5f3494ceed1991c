// The entry of the bundle's history.js, which knows its bundle from its own address.
import { createHistory as create, type HistoryOptions, type SearchHistory } from './index.js';

export const createHistory = (options?: HistoryOptions): SearchHistory =>
  create({ bundle: new URL('.', import.meta.url), ...options });
