import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, tempDir } from '../../../../../test/support/files.js';
import { startHost } from '../../../../../test/support/host.js';
import { env } from './astro.js';

/**
 * A registry on loopback with one package: this one, as `npm pack` makes it. Its dependencies are left out
 * of the listing, so that npm needs nothing else; the project finds them in the checkout above it.
 */
export async function startRegistry() {
  // A copy without `prepare`, which would empty dist/ under the other tests.
  const manifest = { ...JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')), scripts: {} };
  const dir = tempDir({ 'package.json': JSON.stringify(manifest) });
  cpSync(join(root, 'dist'), join(dir, 'dist'), { recursive: true });
  execFileSync('npm', ['pack', '--silent'], { cwd: dir, env });
  const { name, version } = manifest;
  const file = `${name}-${version}.tgz`;
  const integrity = `sha512-${createHash('sha512')
    .update(readFileSync(join(dir, file)))
    .digest('base64')}`;

  const host = await startHost(dir, {
    intercept(request, response) {
      const latest = { ...manifest, dependencies: {}, dist: { tarball: host.url + file, integrity } };
      const body = {
        [`/${name}`]: { name, 'dist-tags': { latest: version }, versions: { [version]: latest } },
        [`/${name}/latest`]: latest,
      }[request.url];
      if (body) response.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify(body));
      return Boolean(body);
    },
  });
  const npmEnv = {
    npm_config_registry: host.url,
    npm_config_cache: join(dir, 'cache'),
    npm_config_audit: 'false',
    npm_config_fund: 'false',
  };
  return { ...host, npmEnv };
}
