export { initHugo } from './init.js';
export { addHugoSite } from './site.js';
export { watchHugo } from './watch.js';
