import { blocksOf, withoutClaimedErrors } from '../examples/blocks.js'
import page from './samples.md?raw'

export interface Sample {
  readonly title: string
  readonly code: string
}

/** The programs stand in Markdown, where the tests find them like any other example. */
export const samples: readonly Sample[] = page
  .split(/^## /m)
  .slice(1)
  .map((section) => ({
    title: section.slice(0, section.indexOf('\n')),
    code: withoutClaimedErrors(blocksOf(section)[0].code),
  }))
