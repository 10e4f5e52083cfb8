import { describe, expect, it } from 'vitest'
import {
  checkIndex,
  DimensionError,
  dim,
  hasAtLeast,
  hasLength,
  isSized,
  sized,
  sizedZeros,
} from './index.js'

describe('a size', () => {
  const takers = {
    "dim('n')": (n) => dim('n', n),
    sized: (n) => sized([], n),
    hasLength: (n) => hasLength([], n),
    hasAtLeast: (n) => hasAtLeast([], n),
    sizedZeros: (n) => sizedZeros(Uint8Array, n),
    isSized: (n) => isSized([], Uint8Array, n),
  }

  it.each([
    [-1, '-1'],
    [1.5, '1.5'],
    [Number.NaN, 'NaN'],
    [Number.POSITIVE_INFINITY, 'Infinity'],
    [2 ** 53, '9007199254740992'],
    ['3', '"3"'],
    [3n, '3n'],
    [undefined, 'undefined'],
  ])('cannot be %s', (size, shown) => {
    for (const [operation, take] of Object.entries(takers)) {
      expect(() => take(size)).toThrow(DimensionError)
      expect(() => take(size)).toThrow(
        `${operation}: expected a size (a whole number, 0 or more), received ${shown}`,
      )
    }
  })

  it('stays a plain number when it is named', () => {
    expect(dim('samples', 0)).toBe(0)
    expect(dim('samples', 2 ** 32)).toBe(2 ** 32)
  })
})

describe('checkIndex', () => {
  it('admits the first and the last index', () => {
    expect(() => checkIndex('get', 0, 3)).not.toThrow()
    expect(() => checkIndex('get', 2, 3)).not.toThrow()
  })

  it.each([-1, 3, 0.5, Number.NaN])('refuses %s', (index) => {
    expect(() => checkIndex('get', index, 3)).toThrow(`get: expected an index below 3, received ${index}`)
  })
})
