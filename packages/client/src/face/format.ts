/** For the indexer and integrations: the layouts and names of a bundle's files. */
export { encodeBuiltIn } from '../format/built-in-manifest.js';
export { ByteReader, ByteWriter } from '../format/bytes.js';
export { type Column, encodeColumn, type Value } from '../format/column.js';
export { type Digest, digestId, MAX_PREFIX_SHARDS, postingWorth, SHORT_PREFIX } from '../format/digest.js';
export { frameFile, HEADER } from '../format/file.js';
export { BUILD_FILE, SPARE_MANIFESTS } from '../format/fixed-files.js';
export {
  BODY,
  BUILT_IN_FIELDS,
  type ColumnKind,
  type Field,
  type FileKind,
  HEADINGS,
  isBorrowed,
  isContent,
  LENGTHS,
  LINK_TEXT,
  MANIFEST_FILE,
  type Manifest,
  measureOf,
  OTHER_FORMS,
  PAGE_PATH,
  type StoredIndex,
  TERMS,
  TITLE,
} from '../format/manifest.js';
export { unpack } from '../format/msgpack.js';
export {
  columnLabel,
  DATA_FOLDER,
  dataPath,
  type FileId,
  HASH_BYTES,
  hashText,
  rangeLabel,
  sharedHashOf,
  textPath,
} from '../format/names.js';
export { PageKind, type PageRank } from '../format/page-ranks.js';
export { encodePages, type PageFacts } from '../format/pages.js';
export { PostingReader, writeBriefPosting, writePosting } from '../format/postings.js';
export {
  boundaryBetween,
  encodeBoundaries,
  fileOf,
  filesWithPrefix,
  sharedPrefix,
} from '../format/ranges.js';
export { encodeShard, type Term } from '../format/shard.js';
export {
  decodeSpellings,
  encodeSpellings,
  type Spelling,
  spellingKeys,
} from '../format/spelling.js';
export { type Block, encodeTitles, type PageDetails, type Slice } from '../format/text.js';
export { type TextStart, textFileId } from '../format/text-map.js';
export { unescapePlusSigns } from '../plus-signs.js';
