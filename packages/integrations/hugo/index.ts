export { Feeder } from './feeder.js';
export { initHugo } from './init.js';
export type { Part } from './plan.js';
export { askPublishDir } from './project/ask.js';
export { findProject, hasConfig, isProject } from './project/config.js';
export { HugoFlags } from './project/flags.js';
export { serverFlags, startHugo } from './run.js';
export { type HugoSettings, HugoSite } from './site.js';
export { watchOutput } from './watch.js';
