import { readdir, readFile, writeFile } from 'node:fs/promises';

/** Libraries in the browser's scripts. Those are built apart, so `outputs` does not list them. */
const IN_RUNTIME = ['node_modules/lit-html'];

/** Writes the licences of the libraries that are bundled into dist. */
export async function writeLicences({ outputs }) {
  const inputs = Object.values(outputs).flatMap((output) => Object.keys(output.inputs));
  const folders = inputs.flatMap((input) => input.match(/^.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? []);
  const texts = [...new Set([...folders, ...IN_RUNTIME])].sort().map(async (folder) => {
    const file = (await readdir(folder)).find((name) => /^licen[cs]e/i.test(name));
    return `${folder.split('node_modules/').at(-1)}\n\n${await readFile(`${folder}/${file}`, 'utf8')}`;
  });
  await writeFile('dist/LICENSES.txt', (await Promise.all(texts)).join('\n----\n\n'));
}
