import { join } from 'node:path'
import { root } from '../../scripts/workspace.js'

/** The folder of the manual's pages. */
export const docs: string = join(root, 'docs')
