export { baseFrom, loaderTag } from './shared/bundle-place.js';
