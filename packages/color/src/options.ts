import { ArgumentError } from '@shapewise/dim'

/** A value in the place of the options, such as a domain or an image, would otherwise be ignored. */
export function checkOptions(operation: string, options: unknown, expected = 'an object of options'): void {
  if (typeof options !== 'object' || options === null || 'length' in options || 'data' in options) {
    throw new ArgumentError(operation, expected, options)
  }
}
