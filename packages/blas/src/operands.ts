// Everything that native code is given passes through here, and is checked to be as long as its sizes say.
// A library reads and writes past a short array, and some end the process over an illegal size.
import { ArgumentError } from '@shapewise/dim'
import type { Block, Workspace } from '@shapewise/kernels/internal'

export type Floats = Float64Array | Float32Array

function isCount(value: number, least: number): boolean {
  return value === (value | 0) && value >= least
}

function span<T extends Floats | Int32Array>(
  { operation }: Workspace<unknown>,
  view: T,
  at: number,
  length: number,
): T {
  if (isCount(at, 0) && isCount(length, 1) && at + length <= view.length)
    return view.subarray(at, at + length) as T
  throw new ArgumentError(operation, 'an operand that lies within the working memory', [at, length])
}

export function vector(w: Workspace<unknown>, at: number, length: number): Float64Array {
  return span(w, w.heap, at, length)
}

export function integers(w: Workspace<unknown>, at: number, length: number): Int32Array {
  return span(w, w.arena.i32, at, length)
}

/** The two arguments that stand for a matrix: its elements and its stride. */
export function matrix(w: Workspace<unknown>, a: Block): [Floats, number] {
  const [height, width] = a.transposed ? [a.cols, a.rows] : [a.rows, a.cols]
  if (!(isCount(height, 1) && isCount(width, 1) && isCount(a.stride, height))) {
    throw new ArgumentError(w.operation, 'rows, columns and a stride that describe a matrix', [
      height,
      width,
      a.stride,
    ])
  }
  return [span<Floats>(w, w.arena[a.type], a.at, (width - 1) * a.stride + height), a.stride]
}

/** Whether a user's array has exactly these elements. It asks the engine, since a subclass can claim any length. */
export function holds(data: Floats, rows: number, cols: number, elementBytes: number): boolean {
  const bytes = Reflect.get(Float64Array.prototype, 'byteLength', data)
  return isCount(rows, 1) && isCount(cols, 1) && bytes === rows * cols * elementBytes
}
