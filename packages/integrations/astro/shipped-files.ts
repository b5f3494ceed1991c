import { dirname, resolve } from 'node:path';
import { workerFile } from '../../indexer/src/face/build.js';

/** A file in this package's `dist` that the site's own code imports, by the form of path that Vite uses. */
export const shippedFile = (name: string) => resolve(dirname(workerFile()), name).replaceAll('\\', '/');
