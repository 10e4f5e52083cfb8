import { ArgumentError } from '@shapewise/dim'

/** Refuses a value, a codec or a rule that stands in the place of its options, where it would be ignored. */
export function optionsOf<T extends object>(operation: string, options: T | undefined): Partial<T> {
  const given = options ?? {}
  if (typeof given !== 'object' || Object.keys(given)[0]?.[0] === '~') {
    throw new ArgumentError(operation, 'an object of options', options)
  }
  return given
}
