export { findProject, hasConfig, isProject } from './config.js';
export { initHugo } from './init.js';
export { addHugoSite } from './site.js';
export { watchHugo } from './watch.js';
