// Products of packed 4x4 matrices, 16 numbers each, whose counts the caller has checked. Unlike the other
// operations here they compute in 32 bits, as a GPU does, which takes a third of the time.
import { allocate } from '../memory/workspace.js'
import { MATRICES_MODULE } from '../modules/matrices.generated.js'
import { moduleFactory, packed, ranOnSimd, stream } from './stream.js'

/** Addresses are in bytes. */
interface MatrixKernels {
  /** B = A · B, pair by pair. */
  multiplyEach(count: number, a: number, b: number): void
  /** child = parent · child, for the nodes at `order`, or in turn where that is 0. Indices have 32 bits. */
  multiplyDown(count: number, matrices: number, parents: number, order: number): void
}

const matrixKernels = /* @__PURE__ */ moduleFactory<MatrixKernels>(MATRICES_MODULE)

/** A product in plain JavaScript rounds each step, which is slow, so SIMD pays off from this count on. */
const FEW = 8

const left = /* @__PURE__ */ new Float32Array(16)

/**
 * The product of the matrices at `i` in `a` and at `j` in `b`, written at `j` in `out`. It may overwrite
 * either.
 */
function multiplyPlain(a: Float32Array, i: number, b: Float32Array, j: number, out: Float32Array): void {
  for (let k = 0; k < 16; k++) left[k] = a[i + k]
  for (let at = j; at < j + 16; at += 4) {
    const x = b[at]
    const y = b[at + 1]
    const z = b[at + 2]
    const w = b[at + 3]
    for (let row = 0; row < 4; row++) {
      const two = Math.fround(Math.fround(left[row] * x) + Math.fround(left[row + 4] * y))
      out[at + row] = Math.fround(two + Math.fround(left[row + 8] * z)) + Math.fround(left[row + 12] * w)
    }
  }
}

/** out = a · b, pair by pair. `out` may be `a` or `b`. */
export function multiplyEach(operation: string, a: Float32Array, b: Float32Array, out: Float32Array): void {
  const count = out.length / 16
  const done = ranOnSimd(operation, matrixKernels, count >= FEW, (w) =>
    stream(w, count, [packed(b, 16), packed(a, 16)], out, (n, [bAt, aAt]) =>
      w.kernels.multiplyEach(n, aAt, bAt),
    ),
  )
  if (!done) for (let at = 0; at < out.length; at += 16) multiplyPlain(a, at, b, at, out)
}

/**
 * Copies `locals` to `out`, and multiplies each node there by its parent, unless that is -1. `order` lists the
 * nodes with each parent before its children, and is left out where they already stand so.
 */
export function multiplyDown(
  operation: string,
  locals: Float32Array,
  parents: ArrayLike<number>,
  order: Int32Array | undefined,
  out: Float32Array,
): void {
  const count = parents.length
  const done = ranOnSimd(operation, matrixKernels, count >= FEW, (w) => {
    const matrices = allocate(w, locals.length, 'f32')
    const indices = allocate(w, 2 * count, 'i32')
    w.arena.f32.set(locals, matrices)
    w.arena.i32.set(parents, indices)
    if (order) w.arena.i32.set(order, indices + count)
    w.kernels.multiplyDown(count, 4 * matrices, 4 * indices, order ? 4 * (indices + count) : 0)
    out.set(w.arena.f32.subarray(matrices, matrices + locals.length))
  })
  if (done) return
  // `parents` is read first, in case it shares memory with `out`.
  const parentOf = new Int32Array(parents)
  out.set(locals)
  for (let k = 0; k < count; k++) {
    const node = order ? order[k] : k
    if (parentOf[node] >= 0) multiplyPlain(out, 16 * parentOf[node], out, 16 * node, out)
  }
}
