// Products of packed 4x4 matrices, 16 numbers each, whose counts the caller has checked.
import { allocate } from '../memory/workspace.js'
import { MATRICES_MODULE } from '../modules/matrices.generated.js'
import { moduleFactory, packed, ranOnSimd, stream } from './stream.js'

/** Addresses are in bytes. */
interface MatrixKernels {
  /** B = A · B, pair by pair. */
  multiplyEach(count: number, a: number, b: number): void
  /** For each link of two 32-bit indices in turn, child = parent · child. */
  multiplyDown(count: number, matrices: number, links: number): void
}

const matrixKernels = /* @__PURE__ */ moduleFactory<MatrixKernels>(MATRICES_MODULE)

/** The product of the matrices at `i` in `a` and at `j` in `b`, written at `j` in `out`. It may overwrite either. */
function multiplyPlain(a: Float32Array, i: number, b: Float32Array, j: number, out: Float32Array): void {
  const a0 = a[i]
  const a1 = a[i + 1]
  const a2 = a[i + 2]
  const a3 = a[i + 3]
  const a4 = a[i + 4]
  const a5 = a[i + 5]
  const a6 = a[i + 6]
  const a7 = a[i + 7]
  const a8 = a[i + 8]
  const a9 = a[i + 9]
  const a10 = a[i + 10]
  const a11 = a[i + 11]
  const a12 = a[i + 12]
  const a13 = a[i + 13]
  const a14 = a[i + 14]
  const a15 = a[i + 15]
  for (let at = j; at < j + 16; at += 4) {
    const x = b[at]
    const y = b[at + 1]
    const z = b[at + 2]
    const w = b[at + 3]
    out[at] = a0 * x + a4 * y + a8 * z + a12 * w
    out[at + 1] = a1 * x + a5 * y + a9 * z + a13 * w
    out[at + 2] = a2 * x + a6 * y + a10 * z + a14 * w
    out[at + 3] = a3 * x + a7 * y + a11 * z + a15 * w
  }
}

/** out = a · b, pair by pair. `out` may be `a` or `b`. */
export function multiplyEach(operation: string, a: Float32Array, b: Float32Array, out: Float32Array): void {
  const count = out.length / 16
  const done = ranOnSimd(operation, matrixKernels, count, (w) =>
    stream(w, count, [packed(b, 16), packed(a, 16)], out, (n, [right, left]) =>
      w.kernels.multiplyEach(n, left, right),
    ),
  )
  if (!done) for (let at = 0; at < out.length; at += 16) multiplyPlain(a, at, b, at, out)
}

/**
 * Copies `locals` to `out`, and multiplies each child there by its parent. `links` holds a parent's index and then
 * its child's, for each child, and a node comes as a child before it comes as a parent.
 */
export function multiplyDown(
  operation: string,
  locals: Float32Array,
  links: Int32Array,
  out: Float32Array,
): void {
  const done = ranOnSimd(operation, matrixKernels, links.length / 2, (w) => {
    const matrices = allocate(w, locals.length, 'f32')
    const pairs = allocate(w, links.length, 'i32')
    w.arena.f32.set(locals, matrices)
    w.arena.i32.set(links, pairs)
    w.kernels.multiplyDown(links.length / 2, 4 * matrices, 4 * pairs)
    out.set(w.arena.f32.subarray(matrices, matrices + locals.length))
  })
  if (done) return
  out.set(locals)
  for (let k = 0; k < links.length; k += 2) multiplyPlain(out, 16 * links[k], out, 16 * links[k + 1], out)
}
