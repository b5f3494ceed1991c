import type { SiteSearchElement } from './types.js';

/*
 * All that the loader and the interface know of each other. A browser may hold either one from an
 * earlier deploy, so nothing here can change: only additions are safe.
 *
 * The loader draws `[part=box] > [part=field] > input` in an open shadow root. In a modal, the box is
 * inside a `<dialog>`. The interface removes the field's `[part=error]`, which says that it did not load,
 * and adds to the field and the box. It cannot count on `[part=label]`, which early loaders lack.
 */

/** Imports a script of the bundle by its file name, such as `search.js`. */
export type Load = <Module>(file: string) => Promise<Module>;

/**
 * The interface's one export. `lastKey` is the last key pressed in the input while it was on its way. The loader calls
 * the function that it returns whenever the element enters or leaves the document.
 */
export type Attach = (host: SiteSearchElement, load: Load, lastKey?: KeyboardEvent) => () => void;
