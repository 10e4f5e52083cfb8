import type { Template } from './frame.js'

/** Every file of unrolled code. */
export const templates: readonly Template[] = []
