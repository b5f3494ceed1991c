import { indexBatch } from '../invert/batch.js';
import { readInputs } from '../sources/collect/read.js';
import { compressFiles } from '../write/data-file.js';
import { fileWords } from '../write/spellings.js';

/** The work that any thread can do. Input and result are plain data. */
export const TASKS = { read: readInputs, index: indexBatch, spell: fileWords, compress: compressFiles };

export type TaskName = keyof typeof TASKS;
export type TaskInput<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[0];
export type TaskResult<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;

export async function runTask<Name extends TaskName>(
  name: Name,
  input: TaskInput<Name>,
): Promise<TaskResult<Name>> {
  return (TASKS[name] as (input: unknown) => TaskResult<Name>)(input);
}
