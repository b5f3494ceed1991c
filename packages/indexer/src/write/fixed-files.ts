/** The files that lead a visitor to the current build. Their names never change. */
import { BUILD_FILE, SPARE_MANIFESTS } from '../../../client/src/format/fixed-files.js';
import { MANIFEST_FILE, type Manifest } from '../../../client/src/format/manifest.js';
import { encodeFile, hashOf, payloadOf } from './data-file.js';

const ENGINE = 'search.js';
const BUILD_BYTES = 5;

/** How many `fixedFiles` adds to the scripts. */
export const MANIFEST_FILES = SPARE_MANIFESTS.length + 2;

/** Gives the scripts and the manifest's files, by path. Those that announce the build come last. */
export function fixedFiles(
  content: Omit<Manifest, 'build'>,
  scripts: Map<string, Uint8Array>,
): Map<string, Uint8Array> {
  const manifest: Manifest = { build: hashOf([payloadOf(content)], BUILD_BYTES), ...content };
  const [, bytes] = encodeFile(MANIFEST_FILE, manifest);
  // With the manifest inside the engine's script, a first search need not wait for one and then the other.
  const declaration = `var SITESIFT_MANIFEST = "${Buffer.from(bytes).toString('base64')}";\n`;
  return new Map([
    ...[...scripts].filter(([path]) => path !== ENGINE),
    ...SPARE_MANIFESTS.map((path) => encodeFile(path, manifest)),
    [ENGINE, Buffer.concat([scripts.get(ENGINE) as Uint8Array, Buffer.from(declaration)])],
    [MANIFEST_FILE, bytes],
    encodeFile(BUILD_FILE, manifest.build),
  ]);
}
