import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { run } from '../../../../test/support/cli.js';
import { html, root, tempDir } from '../../../../test/support/files.js';

/** Enough to start a thread. */
const PAGES = Array.from({ length: 600 }, (_, i) => [`p${i}.html`, html(`Page ${i}`, '<p>Some text</p>')]);

/** A thread's word that it is ready may cross the order to stop it. Here it always does. */
const script = (buildOnce) => `
  import { Worker } from 'node:worker_threads';
  import { createIndexer } from '${pathToFileURL(join(root, 'dist/indexer.js'))}';

  let stopped = 0;
  const { terminate } = Worker.prototype;
  Worker.prototype.terminate = function () {
    stopped++;
    queueMicrotask(() => this.emit('message', { id: 0 }));
    return terminate.call(this);
  };

  const indexer = createIndexer({ threads: 2, buildOnce: ${buildOnce} });
  await indexer.addSite('.');
  const { report } = await indexer.build();
  await indexer.close();
  console.log(report.pages, 'pages,', stopped, 'stopped');`;

test.each([
  { buildOnce: false, stopped: 1 },
  { buildOnce: true, stopped: 2 },
])('the process lives on while a thread stops (buildOnce: $buildOnce)', async ({ buildOnce, stopped }) => {
  const cwd = tempDir(Object.fromEntries(PAGES));
  const result = await run(process.execPath, ['--input-type=module', '--eval', script(buildOnce)], { cwd });
  expect(result).toMatchObject({ status: 0, stdout: `600 pages, ${stopped} stopped\n`, stderr: '' });
});
