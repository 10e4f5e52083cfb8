// A library that depends on one of our packages emits declarations for generic functions whose return types it
// leaves to the compiler. They may name that package alone: a strict package manager hides the others.
import { beforeAll, expect, test } from 'vitest'
import { type Compiled, compile } from './compile.js'

/** For each package: the parameters of a generic function, and what it might return. */
const libraries = {
  dim: [
    'n: N, m: M, numbers: number[], floats: Float32Array',
    [
      'p.size.add(n, 1)',
      'p.size.div(p.size.mul(n, m), 2)',
      'p.size.min(n, m)',
      'p.sized(numbers, p.size.sub(n, m))',
      'p.sized(floats, n)',
      'p.sizedZeros(Uint8Array, n)',
      "p.sized(numbers, p.dim('k', 3))",
      'p.mod.of(1, n)',
      'p.hasAtLeast(numbers, n) ? numbers : undefined',
      'p.hasAtLeast(floats, 99) ? floats : undefined',
      'p.hasLength(numbers, n) ? numbers : undefined',
      'p.hasLength(numbers, floats.length) ? numbers : undefined',
    ],
  ],
  linalg: [
    "a: p.Mat<N, M>, s: p.Mat32<N, N>, v: p.VecLike<N>, named: p.Vec<p.Dim<'k'>>, out?: p.VecOut<N>",
    [
      'p.vec.concat(v, [1])',
      'p.vec.add(v, v, out)',
      'p.vec.add(named, named)',
      'p.vec.toFloat32(v)',
      'p.vec.zeros(32)',
      'p.mat.hstack(a, a)',
      'p.mat.vstack([a, a, a])',
      'p.mat.selectRows(a, named)',
      'p.mat.gram(s)',
      'p.truncatedSvd(a, named.length)',
      'p.generalizedEigh(s, s)',
      'p.mat.kron(s, a)',
      'p.mat.diagonal(a)',
      'p.mat.toRows(a)',
      'p.mat.toFloat64(a)',
      'p.solve(s, v)',
      'p.lstsq(a, v)',
      'p.svd(a)',
      'p.qr(a, { full: true })',
      'p.lu(s)',
      'p.lu(s).solve',
      'p.eig(s)',
      'p.inverse(s)',
      'p.mat4.mulEach(p.vec.toFloat32(v), p.vec.toFloat32(v))',
      'p.transform.composeEach(p.vec.toFloat32(v), s.data, s.data)',
      'p.mat.hasShape(a, 2, a.cols) ? a : undefined',
    ],
  ],
  collections: [
    'a: p.Tuple<T, N>, b: p.Tuple<T, M>, n: N, key: (item: T) => number',
    [
      'p.append(a, 1)',
      'p.concat(a, b)',
      'p.take(a, 2)',
      'p.drop(a, 1)',
      'p.split(a, b.length)',
      'p.chunk(a, 2)',
      "p.chunk(a, 2, { remainder: 'keep' })",
      'p.windows(a, b.length)',
      'p.zip(a, a, a)',
      'p.flatten([a, a])',
      'p.minBy(a, key)',
      'p.sortBy(a, key)',
      'p.groupBy(a, key)',
      '[...p.groupBy(a, key).values()].map((group) => p.sortBy(group, key))',
      'p.grid.init([n, 2], () => 0)',
      'p.grid.toArray(p.grid.init([n, n], () => 0))',
      'p.Seq.init(n, String).take(2)',
      'p.Seq.init(n, String).drop(1)',
      'p.Seq.init(n, String).concat(p.Seq.from(b))',
    ],
  ],
  color: [
    'n: N, m: M, v: p.VecLike<N>',
    [
      'p.image.create(n, m)',
      'p.image.scanLine(p.image.create(n, m), 0)',
      'p.colorize(v, p.viridis)',
      'p.banded(p.viridis, 3)',
    ],
  ],
  io: [
    'n: N, m: M, bytes: Uint8Array',
    [
      "p.readCsv('', { rows: n, cols: m })",
      "p.readCsv('', { rows: 'samples' }).matrix",
      'p.readNpy(bytes, { cols: m })',
      'p.readNpyVector(bytes, { length: n })',
    ],
  ],
  codec: [
    'n: N, m: M, bytes: Uint8Array',
    [
      'p.array(p.u16le, n)',
      'p.bytes(n)',
      'p.matrix(p.f32le, n, m)',
      'p.array(p.u16le, n).decode(bytes)',
      'p.struct({ id: p.u8, items: p.array(p.f32le, n) })',
      'p.matrix(p.f32le, 2, 2).decode(bytes)',
    ],
  ],
  sparse: [
    'a: p.Sparse<N, M>, s: p.Sparse<N, N>',
    [
      'p.hstack(a, a)',
      'p.kron(a, s)',
      'p.diagonal(a)',
      'p.toDense(a)',
      'p.solve(s, p.rowSums(a))',
      'p.cholesky(s)',
      'p.cholesky(s).solve',
      'p.jacobi(s)',
      'p.eigh(s, a.cols)',
      'p.cg(s, p.rowSums(a))',
    ],
  ],
  tensor: [
    'a: p.Tensor<[N, M]>, whole: p.Tensor<T & p.Shape, T & p.TypedArray>',
    [
      'p.transpose(a)',
      'p.add(a, a)',
      'p.sum(a, 0)',
      'p.matmul(a, p.transpose(a))',
      'p.concat([a, a], 0)',
      'p.toArray(a)',
      'p.toMat(a)',
      'p.slice(a, [{ start: 1, step: 2 }])',
      'p.reshape(a, [-1])',
      'p.split(a, 2, 0)',
      'p.pad(a, [[1, 1], [0, 2]])',
      'p.toGrid(a)',
      "p.einsum('ij,kj->ik', a, a)",
      'p.exp(whole)',
      'p.sum(whole)',
      'p.mul(whole, p.cast(whole, Float32Array))',
      'p.from(whole.shape, whole.data)',
      'p.toArray(whole)',
      'p.toGrid(whole)',
    ],
  ],
}

function sourceOf(id, [parameters, results]) {
  const functions = results.map(
    (result, i) => `export const f${i} = <T, N extends number, M extends number>(${parameters}) => ${result}`,
  )
  return [`import * as p from '@shapewise/${id}'`, ...functions].join('\n')
}

let compiled: Record<string, Compiled>

beforeAll(() => {
  compiled = compile(
    Object.fromEntries(Object.entries(libraries).map(([id, library]) => [id, sourceOf(id, library)])),
  )
}, 180_000)

test.each(Object.keys(libraries))('a library on %s', (id) => {
  expect(compiled[id].errors).toEqual([])
  const text = compiled[id].declarations()
  expect(text).toContain('export declare const f0')
  expect(
    text.match(/import\(".*?"\)\.\w+|\bany\b/g)?.filter((name) => !name.includes(`"@shapewise/${id}"`)) ?? [],
  ).toEqual([])
})
