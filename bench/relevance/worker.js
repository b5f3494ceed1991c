import { parentPort, workerData } from 'node:worker_threads';

const { engine, texts, ...source } = workerData;
const { open } = await import(`./${engine}.js`);
const search = await open(source);

const toPath = (url) => decodeURIComponent(url).replace(/\/$/, '/index.html').replace(/^\//, '');

const answers = [];
for (const text of texts) answers.push((await search(text)).map(toPath));
parentPort.postMessage(answers);
