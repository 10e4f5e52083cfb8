import { zipSync } from 'fflate'
import { expect, test } from 'vitest'
import { ArgumentError, DimensionError, FormatError, readNpz, writeNpy, writeNpz } from '../index.js'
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

test.each([
  ['zip -fz', 'a'],
  ['zip to a pipe', 'a'],
  ['CP437 name', 'größe'],
  ['appended archive', 'a'],
  ['bytes after a member', 'a'],
])('opens what NumPy opens: %s', (file, name) => {
  const archive = readNpz(numpyFile(file))
  expect(archive.names).toEqual([name])
  expect(rowsOf(archive.matrix(name)).flat()).toEqual([1, 2, 3, 4, 5, 100])
  expect(archive.matrix(`${name}.npy`)).toEqual(archive.matrix(name))
})

test('a method of compression that is not supported is named', () => {
  expect(() => readNpz(numpyFile('bzip2')).matrix('a')).toThrow('received bzip2')
})

test('limits and shapes are checked from the header, before the rest is inflated', () => {
  const data = Float64Array.from({ length: 20_000 }, (_, i) => Math.sin(i))
  const file = writeNpz({ a: { rows: 200, cols: 100, data } }, { compress: true })
  // Whatever goes on to inflate the rest finds it damaged.
  const archive = readNpz(file.fill(0xff, 100_000, 101_000))
  expect(() => archive.matrix('a')).toThrow('damaged')
  expect(() => archive.matrix('a', { rows: 3 })).toThrow(DimensionError)
  expect(() => archive.vector('a')).toThrow(DimensionError)
  expect(thrownBy(() => archive.matrix('a', { maxElements: 19_999 }))).toMatchObject({ received: '200x100' })
})

test('bytes after the data count towards the limit', () => {
  const member = new Uint8Array(100_000)
  member.set(writeNpy([1]))
  const archive = readNpz(zipSync({ 'a.npy': member }))
  expect(thrownBy(() => archive.vector('a', { maxElements: 10 }))).toMatchObject({ option: 'maxElements' })
})

test('a name that is a path is not written', () => {
  expect(() => writeNpz({ '../a': [1] })).toThrow(ArgumentError)
  expect(() => writeNpz(new Map([['a', [1]]]))).toThrow(ArgumentError)
})
