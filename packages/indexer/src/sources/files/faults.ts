import { BuildError, type Problem } from '../../common/errors.js';

const CAUSES: Record<string, string> = {
  ENOENT: 'does not exist',
  EACCES: 'cannot be read: permission denied',
  EPERM: 'cannot be read: permission denied',
  EISDIR: 'is a folder, not a file',
  ENOTDIR: 'is not a folder',
  ELOOP: 'is a link that leads back to itself',
};

/** Puts an error of the file system into words for the site's owner. */
export function readProblem(file: string, error: unknown): Problem {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return { file, cause: CAUSES[code] ?? `cannot be read: ${message}` };
}

export function checkSize(file: string, size: number, limit: number): void {
  if (size <= limit) return;
  const megabytes = (bytes: number) => `${Math.ceil((bytes / 2 ** 20) * 10) / 10} MB`;
  throw new BuildError({
    file,
    cause: `is too large: ${megabytes(size)}, and the limit is ${megabytes(limit)}. Split it or exclude it`,
  });
}

/** The line, from 1, that holds an offset. */
export function lineAt(text: string, offset: number): number {
  const ends = /\r\n?|\n/g;
  let line = 1;
  while (ends.test(text) && ends.lastIndex <= offset) line++;
  return line;
}
