import { optionsOf as anyOptionsOf } from '@shapewise/dim/internal'

/** Codecs, layouts and length rules all start with a property whose name starts with `~`. */
function isSchemaPart(value: object): boolean {
  return Object.keys(value)[0]?.[0] === '~'
}

/** The options of a call. A codec or a rule in their place is refused, since it would be ignored. */
export function optionsOf<T extends object>(operation: string, options: T | undefined): Partial<T> {
  return anyOptionsOf(operation, options, isSchemaPart)
}
