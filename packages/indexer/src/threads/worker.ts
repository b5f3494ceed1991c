import { parentPort } from 'node:worker_threads';
import { runTask } from './tasks.js';

parentPort?.on('message', async ({ id, name, input }) => {
  try {
    parentPort?.postMessage({ id, result: await runTask(name, input) });
  } catch (error) {
    parentPort?.postMessage({ id, error });
  }
});
parentPort?.postMessage({ id: 0 });
