// Writes a bundle, and meets a fault at the given change to the disk: `kill`, or a code such as ENOSPC.
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { writeBundle } from './bundles.js';

const [dir, build, fault, at] = process.argv.slice(2);
const needRoom = ['mkdirSync', 'writeFileSync', 'renameSync'];
let changes = 0;

for (const name of fault === 'kill' ? [...needRoom, 'unlinkSync', 'rmdirSync'] : needRoom) {
  const real = fs[name];
  fs[name] = (...args) => {
    if (changes++ < Number(at)) return real(...args);
    if (name === 'writeFileSync') real(args[0], args[1].slice(0, 3));
    if (fault === 'kill') process.kill(process.pid, 'SIGKILL');
    throw Object.assign(new Error(fault), { code: fault });
  };
}
syncBuiltinESMExports();

await writeBundle(dir, build).catch((error) => {
  console.error(`${error.name}: ${error.message}`);
  process.exitCode = 1;
});
