import { Fault } from '../core/fault.js'
import type { Reader } from '../core/reader.js'
import type { Extent, LengthRule } from './length.js'

/** Whether the end is not yet known: the input is a stream, and no region bounds the field. */
export function isEndless(reader: Reader): boolean {
  return reader.region < 0 && reader.progress !== undefined
}

export const IS_ENDLESS = 's<0&&g!==undefined'

export const OPEN_EXTENT: Extent = {
  label: 'to the end',
  links: [],
  open: true,
  read(reader) {
    if (isEndless(reader)) throw new Fault('a stream has no end to run to: use a region', reader.position)
    return reader.end - reader.position
  },
  emitRead(code) {
    code.bailIf(IS_ENDLESS)
    return code.local('e-o')
  },
  write() {},
}

/**
 * The length of a field that takes all that is left of its region, or of the input.
 *
 * @example
 * ```ts
 * import { bytes, struct, toEnd, u8 } from '@shapewise/codec'
 *
 * const Message = struct({ channel: u8, payload: bytes(toEnd) })
 * ```
 */
export const toEnd: LengthRule = { '~extent': () => OPEN_EXTENT }
