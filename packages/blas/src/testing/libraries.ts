import { findLibrary } from '../find.js'

/** The library at a path, or the system's own, if it is installed. */
export const installed = (path?: string) => findLibrary(path).catch(() => undefined)
