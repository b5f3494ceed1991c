/** For integrations: the readers of whole files. Their parsers are slow to load, so they stand apart. */
export { DATA_EXTENSIONS, extensionOf, isMapping, readDataFile } from '../options/config/data-file.js';
export { finishHtml, readHtml, surveySite } from '../sources/html/index.js';
export { splitPath } from '../sources/markdown/address.js';
export { Cascades, inherit } from '../sources/markdown/cascade.js';
export { readFrontMatter } from '../sources/markdown/front-matter.js';
export { isUnrendered } from '../sources/markdown/inherited.js';
export { readRecordsFile } from '../sources/records/index.js';
export { recordsIn } from '../sources/records/shapes.js';
