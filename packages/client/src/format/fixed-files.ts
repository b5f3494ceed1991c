/**
 * Beside the manifest, these data files have the same name in every build. A cache may hold any of them from an earlier one:
 * `search/load/live-bundle.ts` says how each is used to get past that.
 */

/** Holds the manifest's `build` and nothing else, so that asking whether a manifest is current costs few bytes. */
export const BUILD_FILE = 'build.bin';

/** Copies of the manifest. Nothing asks for one until the others prove stale, so no cache has it yet. */
export const SPARE_MANIFESTS = [1, 2, 3, 4, 5, 6, 7].map((number) => `spares/manifest-${number}.bin`);
