import { BuildError } from '../common/errors.js';

const CAUSES: Record<string, string> = {
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file is larger than the system allows',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the file system is read-only',
  EEXIST: 'a file is in the place of a folder',
  ENOTDIR: 'a file is in the place of a folder',
  EISDIR: 'a folder is in the place of a file',
};

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException).code;
}

/** Runs a change to `file`, turning the system's refusal into an error for the site's owner. */
export function writing<T>(file: string, change: () => T): T {
  try {
    return change();
  } catch (error) {
    const code = errorCode(error);
    if (!code) throw error;
    throw new BuildError({ file, cause: `cannot be written: ${CAUSES[code] ?? (error as Error).message}` });
  }
}
