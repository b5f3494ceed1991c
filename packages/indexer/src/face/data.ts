/** For integrations: reading a page's data as every source does. */
export { fieldOptions } from '../options/options.js';
export { isBuiltIn } from '../sources/data/built-in.js';
export { problemsOf } from '../sources/data/fields.js';
export { applyPatch, type PagePatch, readData } from '../sources/data/index.js';
export { languageTag } from '../sources/data/language.js';
export { foldKey, isBlank, isObject, isRecord, Lookup } from '../sources/data/lookup.js';
export { OPT_OUTS, optOutIn } from '../sources/data/opt-outs.js';
export { flagOf, textsOf, ValueError } from '../sources/data/values.js';
export { verdictOf } from '../sources/data/verdict.js';
export { isSkipped, type Page, type Passage, type Skipped } from '../sources/page.js';
