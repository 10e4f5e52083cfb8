import { describe } from '@shapewise/dim/internal'
import { DecodeError, type DecodeReason, EncodeError } from '../errors.js'

/** A step of a path: a field's name or an element's index. */
export type Key = string | number

/**
 * What a field throws. Each container adds its key on the way out, and the entry point turns it into a public
 * error. It is no `Error`, because a stream meets one for every partial frame and has no use for a stack.
 */
export class Fault {
  readonly keys: Key[] = []
  /** If decoding can go on once more bytes are at hand: the position up to which it needs them. */
  needed = 0
  /** For each container that the fault has passed, from the inside out: how to make its unfinished value. */
  unfinished: ((part: unknown) => unknown)[] = []
  declare options?: { cause: unknown }
  declare readonly problem: string
  declare offset: number
  declare readonly reason: DecodeReason

  constructor(problem: string, offset = 0, reason: DecodeReason = 'malformed') {
    this.problem = problem
    this.offset = offset
    this.reason = reason
  }
}

export function mismatch(expected: string, received: unknown, offset?: number): Fault {
  return new Fault(`expected ${expected}, received ${describe(received)}`, offset)
}

export function bytesText(count: number, unit = 'byte'): string {
  return `${count} ${unit}${count === 1 ? '' : 's'}`
}

export function within(error: unknown, key: Key): unknown {
  if (error instanceof Fault) error.keys.unshift(key)
  return error
}

/**
 * Notes what a container had decoded when a fault stopped it. `build` gets the unfinished value of the part
 * that failed, if that has one. It runs only if the fault becomes an error, which those of a stream rarely do.
 */
export function withUnfinished(error: unknown, build: (part: unknown) => unknown): unknown {
  if (error instanceof Fault) error.unfinished.push(build)
  return error
}

export function unfinishedValueOf({ unfinished }: Fault): unknown {
  return unfinished.reduce((part: unknown, build) => build(part), undefined)
}

/** Runs a user's callback, so that what it throws gets a path and an offset. */
export function guarded<T>(callback: () => T, offset?: number): T {
  try {
    return callback()
  } catch (cause) {
    if (cause instanceof Fault) throw cause
    const fault = new Fault(cause instanceof Error ? cause.message : String(cause), offset)
    fault.options = { cause }
    throw fault
  }
}

export function extendPath(path: string, key: Key): string {
  if (typeof key === 'number' || !/^[a-z_$][\w$]*$/i.test(key)) return `${path}[${JSON.stringify(key)}]`
  return path ? `${path}.${key}` : key
}

/** @param origin The position of the reader's first byte in the whole input. */
export function asDecodeError(error: unknown, origin = 0): unknown {
  if (!(error instanceof Fault)) return error
  const { keys, offset, reason, problem, options } = error
  const partial = unfinishedValueOf(error)
  return new DecodeError(keys.reduce(extendPath, ''), origin + offset, reason, problem, {
    ...options,
    partial,
  })
}

export function asEncodeError(error: unknown): unknown {
  if (!(error instanceof Fault)) return error
  return new EncodeError(error.keys.reduce(extendPath, ''), error.problem, error.options)
}
