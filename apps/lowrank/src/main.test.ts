// Runs the built program as a user does. Expected figures are NumPy's, or closed forms.
import { spawnSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { availableParallelism, tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { inflateSync } from 'node:zlib'
import { writeMatrixMarket, writeNpy, writeNpz, writeSparseMatrixMarket, writeSparseNpz } from '@shapewise/io'
import { mat } from '@shapewise/linalg'
import * as sparse from '@shapewise/sparse'
import { afterAll, expect, test } from 'vitest'

const program = fileURLToPath(new URL('../dist/main.js', import.meta.url))
const folder = mkdtempSync(join(tmpdir(), 'lowrank-'))
afterAll(() => rmSync(folder, { recursive: true }))

function run(args, files = {}, nodeFlags = []) {
  for (const [name, contents] of Object.entries(files)) writeFileSync(join(folder, name), contents)
  const env = { ...process.env, INIT_CWD: folder }
  return spawnSync(process.execPath, [...nodeFlags, program, ...args], { env, encoding: 'utf8' })
}

function readPicture(name) {
  const png = readFileSync(join(folder, name))
  const [width, height] = [png.readUInt32BE(16), png.readUInt32BE(20)]
  const lines = inflateSync(png.subarray(41, 41 + png.readUInt32BE(33)))
  expect(lines).toHaveLength(height * (1 + 4 * width))
  return { width, height, at: (x, y) => lines.readUInt32BE(y * (1 + 4 * width) + 1 + 4 * x) }
}

test('compresses the precipitation grid', () => {
  const { stdout, stderr, status } = run([])
  expect({ stderr, status }).toEqual({ stderr: '', status: 0 })
  for (const text of ['168x360', 'rank 20', '293089.83', '19.41%', 'saved      199520', 'WebAssembly SIMD']) {
    expect(stdout).toContain(text)
  }
  expect(readPicture('lowrank.png')).toMatchObject({ width: 1448, height: 336 })
})

test('gives the same answer without WebAssembly, and says so', () => {
  const { stdout } = run([], {}, ['--import=data:text/javascript,delete globalThis.WebAssembly'])
  expect(stdout).toMatch(/293089\.83.*19\.41%.*plain JavaScript/s)
})

test.skipIf(availableParallelism() < 2)('takes every core for a large matrix, and says so', () => {
  // The singular values are 4, 3 and zeros, so rank 1 loses 3/5.
  const large = mat.zeros(1000, 1000)
  mat.set(large, 0, 0, 3)
  mat.set(large, 999, 500, 4)
  const { stdout } = run(['large.npy', '--rank', '1'], { 'large.npy': writeNpy(large) })
  expect(stdout).toMatch(new RegExp(`60\\.00%.*SIMD, on ${availableParallelism()} threads`, 's'))
  expect(run([]).stdout).not.toContain('threads')
})

// The singular values are 4 and 3, so rank 1 loses 3/5.
const diagonal = mat.of([
  [3, 0],
  [0, 4],
])

test.each([
  ['a.csv', 'Title\nname;x;y\na;3,0;0\nb;0;4\n'],
  ['a.npy', writeNpy(diagonal)],
  ['a.npz', writeNpz({ diagonal })],
  ['a.mtx', writeMatrixMarket(diagonal)],
  ['a.mtx.gz', writeSparseMatrixMarket(sparse.fromDense(diagonal), { compress: true })],
  ['sparse.npz', writeSparseNpz(sparse.fromDense(diagonal))],
  ['no extension', writeMatrixMarket(diagonal)],
])('reads %s from where npm was started', (name, contents) => {
  expect(run([name, '--rank', '1'], { [name]: contents }).stdout).toContain('60.00%')
})

test('finds the leading values of a large file', () => {
  // The singular values are 1, 1/2, ..., 1/400.
  const large = mat.init(400, 400, (i, j) => (j === (7 * i) % 400 ? 1 / (1 + i) : 0))
  const { stdout } = run(['large.npy', '--rank', '3'], { 'large.npy': writeNpy(large) })
  expect(stdout).toMatch(/values +1, 0\.5, 0\.33333333\nRelative error +41\.39%/)
})

test('takes a sparse file that could never be dense', () => {
  const big = writeSparseMatrixMarket(sparse.fromTriplets(100_000, 100_000, [0, 99_999], [0, 99_999], [3, 4]))
  const { stdout } = run(['big.mtx', '-r', '1', '-o', 'big.png'], { 'big.mtx': big })
  expect(stdout).toMatch(/100000x100000.*values +4\n.*60\.00%/s)
  const { at } = readPicture('big.png')
  expect([at(599, 599), at(1207, 599), at(608, 0)]).toEqual([0xfde725ff, 0xfde725ff, 0x440154ff])
  expect(at(0, 0)).not.toBe(at(608, 0))
})

test('draws the original on the left and the approximation on the right', () => {
  run(['a.csv', '-r', '1', '-o', 'a.png'], { 'a.csv': '3,0\n0,4' })
  const { at } = readPicture('a.png')
  const [lowest, highest] = [0x440154ff, 0xfde725ff]
  expect([at(0, 599), at(599, 599), at(608, 0), at(1207, 599)]).toEqual([lowest, highest, lowest, highest])
  expect(at(0, 0)).not.toBe(lowest)
})

test('says what it left out, and takes the options that settle a file', () => {
  const args = ['b.csv', '--decimal', ',', '--missing', '0', '--totals', 'skip']
  const { stdout } = run(args, { 'b.csv': 'name;x;y\na;3.000;\nb;0;4.000\nTotal;3.000;4.000' })
  expect(stdout).toMatch(/Text left out +name\nLines left out +4\nMissing cells +1.*values +4000, 3000\n/s)
})

test('says how it read a file, and leaves out an index unless told not to', () => {
  const { stdout } = run(['d.csv'], { 'd.csv': ';x;y\n100;3,0;0\n200;0;4\n' })
  expect(stdout).toMatch(
    /Header +x, y\nDelimiter +";"\nDecimal mark +comma\nColumns left out +column 1.*values +4, 3\n/s,
  )
  expect(run(['d.csv', '--index', 'false']).stdout).toContain('2x3')
})

test.each([
  ['0,0\n0,0', '0.00%'],
  ['1e200,0\n0,1e200', '0.00%'],
])('copes with %j', (contents, error) => {
  expect(run(['c.csv'], { 'c.csv': contents }).stdout).toContain(`Relative error   ${error}`)
})

test.each([
  [['absent.csv'], '', 'absent.csv: no such file'],
  [['bad'], '1,2\n3,x\n5,6', 'bad: line 2, column 2: expected a number'],
  [['bad'], '1,2\n3,', 'see --missing'],
  [['bad'], '1,2\n3,inf', 'Infinity in row 2, column 2'],
  [['bad'], '%%MatrixMarket matrix coordinate real general\n9000 9000 1\n7 5 nan', 'NaN in row 7, column 5'],
  [['bad'], 'x,y', 'a 0x2 matrix'],
  [['bad'], writeNpy([1]).subarray(0, 130), '8 bytes of data'],
  [['bad'], writeNpz({ a: [1], b: [2] }), '--array'],
  [['bad', '--rank', '3'], '1,2\n3,4', 'at most 2'],
  [['bad', '--out', 'bad'], '1', 'overwrite'],
  [['bad', '--out', 'absent/a.png'], '1', 'cannot write'],
  [['--rank', '1.5'], '', 'a whole number'],
  [['--rank', '-1'], '', '--rank'],
  [['--colour'], '', '--colour'],
])('failure %#, of %j, is one line', (args, contents, message) => {
  const { stderr, status } = run(args, { bad: contents })
  expect(status).toBe(1)
  expect(stderr).toMatch(/^lowrank: .*\n$/)
  expect(stderr).toContain(message)
})

test('--help', () => {
  expect(run(['--help'])).toMatchObject({ status: 0, stdout: expect.stringContaining('--rank') })
})
