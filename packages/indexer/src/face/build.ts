/** For integrations: options, errors, inspection, shared keys, and the files that come with the package. */
export { writing } from '../commit/faults.js';
export { LEDGER } from '../commit/ledger.js';
export { describeProblem } from '../common/errors.js';
export { runtimeFiles, workerFile } from '../common/package-files.js';
export { placesSharing } from '../common/sharing.js';
export {
  type Finding,
  type Inspection,
  type LeftOut,
  REQUEST_VARIABLE,
  type Request,
} from '../inspect/inspect.js';
export { checkOptions, fieldsSchema, strictOptions } from '../options/check.js';
export { loadConfig } from '../options/config/index.js';
