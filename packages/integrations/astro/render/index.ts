// Bundled into the site's server code, which may run at the edge: nothing in this folder imports a Node module.
export { createMiddleware } from './middleware.js';
export { watchGetCollection, watchGetEntry, watchRender } from './watch-content.js';
