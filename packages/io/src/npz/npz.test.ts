import { expect, test } from 'vitest'
import { ArgumentError, FormatError, readNpz, writeNpz } from '../index.js'
import { numpyFile, rowsOf, thrownBy } from '../testing/support.js'

test.each(['savez', 'savez_compressed'])("reads NumPy's %s", (name) => {
  const archive = readNpz(numpyFile(name))
  expect(archive.names).toEqual(['a', 'v', 'labels'])
  expect(rowsOf(archive.matrix('a'))).toEqual([
    [1, 2, 3],
    [4, 5, 100],
  ])
  expect(archive.vector('v')).toEqual(Float64Array.of(0.5, -2))
  expect(() => archive.vector('labels')).toThrow('strings')
  expect(() => archive.matrix('b')).toThrow('an array named "b", received ["a", "v", "labels"]')
})

test.each([false, true])('with compress %s, any name reads back', (compress) => {
  const names = ['größe', '__proto__', 'a.npy']
  const archive = readNpz(writeNpz(Object.fromEntries(names.map((name, i) => [name, [i]])), { compress }))
  expect(archive.names).toEqual(names)
  expect(names.map((name) => archive.vector(name)[0])).toEqual([0, 1, 2])
  expect(readNpz(writeNpz({}, { compress })).names).toEqual([])
})

test.each(['savez', 'savez_compressed'])('damage to %s never changes a number', (name) => {
  const file = numpyFile(name)
  const original = readNpz(file).matrix('a')
  for (let at = 0; at < file.length; at++) {
    expect(() => readNpz(file.subarray(0, at))).toThrow(FormatError)
    let matrix = original
    try {
      matrix = readNpz(file.with(at, file[at] ^ 0xff)).matrix('a')
    } catch (error) {
      expect(error).toBeInstanceOf(FormatError)
    }
    expect(matrix).toEqual(original)
  }
})

test('an array past the limit is refused before it is inflated', () => {
  const archive = readNpz(writeNpz({ zeros: new Float64Array(100_000) }, { compress: true }))
  expect(thrownBy(() => archive.vector('zeros', { maxElements: 1000 }))).toMatchObject({
    option: 'maxElements',
    received: '800128 bytes in "zeros"',
  })
})

test('a name that is a path is not written', () => {
  expect(() => writeNpz({ '../a': [1] })).toThrow(ArgumentError)
  expect(() => writeNpz(new Map([['a', [1]]]))).toThrow(ArgumentError)
})
