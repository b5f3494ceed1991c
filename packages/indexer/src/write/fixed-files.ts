/** The files that lead a visitor to the current build. Their names never change. */
import {
  BUILD_FILE,
  encodeBuiltIn,
  MANIFEST_FILE,
  type Manifest,
  SPARE_MANIFESTS,
} from '../../../client/src/face/format.js';
import { encodeFile, hashOf, payloadOf } from './data-file.js';
import { ENGINE, withDeclaration } from './scripts.js';

const BUILD_BYTES = 5;

/** How many `fixedFiles` adds to the scripts. */
export const MANIFEST_FILES = SPARE_MANIFESTS.length + 2;

/** Gives the scripts and the manifest's files, by path. Those that announce the build come last. */
export function fixedFiles(
  content: Omit<Manifest, 'build'>,
  scripts: Map<string, Uint8Array>,
): Map<string, Uint8Array> {
  const manifest: Manifest = { build: hashOf([payloadOf(content)], BUILD_BYTES), ...content };
  return new Map([
    ...[...scripts].filter(([path]) => path !== ENGINE),
    ...SPARE_MANIFESTS.map((path) => encodeFile(path, manifest)),
    [
      ENGINE,
      withDeclaration(scripts.get(ENGINE) as Uint8Array, 'SITESIFT_MANIFEST', encodeBuiltIn(manifest)),
    ],
    encodeFile(MANIFEST_FILE, manifest),
    encodeFile(BUILD_FILE, manifest.build),
  ]);
}
