// Applying a transform to a whole buffer of vertices.
import { type AnyMat, ArgumentError, checkSize, DimensionError, type Mat, type MatData } from '@shapewise/dim'
import { checkNumber, dataOf, isStorage } from '../core/checks.js'
import { copyInto, mayOverlap, vectorResult } from '../core/storage.js'
import type { OutArgument, Returned } from '../core/types.js'

/** One attribute of a buffer that holds several for each vertex. Both sizes count elements, not bytes. */
export interface Interleaved<Data extends MatData> {
  /** A whole number of vertices. */
  readonly data: Data
  /** From one vertex to the next. */
  readonly stride: number
  /** From the start of a vertex to the attribute. The default is 0. */
  readonly offset?: number | undefined
}

/** A new buffer of the same kind. */
type Like<Data extends MatData> = Data extends Float32Array
  ? Float32Array<ArrayBuffer>
  : Data extends Float64Array
    ? Float64Array<ArrayBuffer>
    : number[]

type Kernel = (m: MatData, from: MatData, to: MatData, offset: number, stride: number) => void

function movePoints(m: MatData, from: MatData, to: MatData, offset: number, stride: number): void {
  const { 0: xx, 1: xy, 2: xz, 3: xw, 4: yx, 5: yy, 6: yz, 7: yw } = m
  const { 8: zx, 9: zy, 10: zz, 11: zw, 12: tx, 13: ty, 14: tz, 15: tw } = m
  const affine = xw === 0 && yw === 0 && zw === 0 && tw === 1
  for (let at = offset, end = from.length; at < end; at += stride) {
    const { [at]: x, [at + 1]: y, [at + 2]: z } = from
    const shrink = affine ? 1 : 1 / (xw * x + yw * y + zw * z + tw)
    to[at] = (xx * x + yx * y + zx * z + tx) * shrink
    to[at + 1] = (xy * x + yy * y + zy * z + ty) * shrink
    to[at + 2] = (xz * x + yz * y + zz * z + tz) * shrink
  }
}

function turnDirections(m: MatData, from: MatData, to: MatData, offset: number, stride: number): void {
  const { 0: xx, 1: xy, 2: xz, 4: yx, 5: yy, 6: yz, 8: zx, 9: zy, 10: zz } = m
  for (let at = offset, end = from.length; at < end; at += stride) {
    const { [at]: x, [at + 1]: y, [at + 2]: z } = from
    to[at] = xx * x + yx * y + zx * z
    to[at + 1] = xy * x + yy * y + zy * z
    to[at + 2] = xz * x + yz * y + zz * z
  }
}

function movePoints2d(m: MatData, from: MatData, to: MatData, offset: number, stride: number): void {
  const { 0: xx, 1: xy, 2: xw, 3: yx, 4: yy, 5: yw, 6: tx, 7: ty, 8: tw } = m
  for (let at = offset, end = from.length; at < end; at += stride) {
    const { [at]: x, [at + 1]: y } = from
    const shrink = 1 / (xw * x + yw * y + tw)
    to[at] = (xx * x + yx * y + tx) * shrink
    to[at + 1] = (xy * x + yy * y + ty) * shrink
  }
}

/** The checked layout of a buffer whose attribute has `width` elements. */
function layoutOf(
  operation: string,
  buffer: MatData | Interleaved<MatData>,
  width: number,
): { data: MatData; stride: number; offset: number } {
  const layout = isStorage(buffer) ? { data: buffer, stride: width, offset: 0 } : buffer
  if (!isStorage(layout?.data))
    throw new ArgumentError(operation, 'an array of floats', layout?.data ?? buffer)
  const { data, stride, offset = 0 } = layout
  // A list of vectors is the likely mistake, and its first element shows it.
  if (data.length > 0) checkNumber(operation, data[0])
  checkSize(operation, stride)
  checkSize(operation, offset)
  if (offset + width > stride)
    throw new DimensionError(operation, `a stride of ${offset + width} or more`, stride)
  if (data.length % stride !== 0) {
    throw new DimensionError(operation, `a length that is a multiple of ${stride}`, data.length)
  }
  return { data, stride, offset }
}

function each(
  operation: string,
  kernel: Kernel,
  width: number,
  m: AnyMat,
  buffer: MatData | Interleaved<MatData>,
  out: MatData | undefined,
): MatData {
  const matrix = dataOf(operation, m, width + 1)
  const { data, stride, offset } = layoutOf(operation, buffer, width)
  const result = out === undefined ? data.slice() : vectorResult(operation, data.length, out)
  const copied = out !== undefined && out !== data && (stride > width || mayOverlap(data, out))
  if (copied) copyInto(data, result)
  kernel(matrix, copied && mayOverlap(data, result) ? result : data, result, offset, stride)
  return result
}

/**
 * `point` for every x, y, z in a buffer. The result is a buffer of the same kind and layout, with any other
 * attributes copied. `out` may be the buffer itself.
 *
 * @throws {@link DimensionError} unless the buffer holds a whole number of vertices and `out` is as long.
 * @example
 * ```ts
 * import { transform } from '@shapewise/linalg'
 *
 * const model = transform.translation([0, 0, -5])
 * const moved = transform.points(model, new Float32Array([1, 0, 0, 0, 1, 0]))
 *
 * const vertices = new Float32Array(8 * 100) // position, normal and texture coordinates
 * transform.points(model, { data: vertices, stride: 8 }, vertices)
 * ```
 */
export function points<Data extends MatData, Out extends MatData = Like<Data>, Given = Out>(
  m: Mat<4, 4>,
  buffer: Data | Interleaved<Data>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Like<Data>>
export function points(m: Mat<4, 4>, buffer: MatData | Interleaved<MatData>, out?: MatData): MatData {
  return each('transform.points', movePoints, 3, m, buffer, out)
}

/** As {@link points}, for directions: they are turned and scaled, but not moved. */
export function directions<Data extends MatData, Out extends MatData = Like<Data>, Given = Out>(
  m: Mat<4, 4>,
  buffer: Data | Interleaved<Data>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Like<Data>>
export function directions(m: Mat<4, 4>, buffer: MatData | Interleaved<MatData>, out?: MatData): MatData {
  return each('transform.directions', turnDirections, 3, m, buffer, out)
}

/** As {@link points}, for every x, y of a buffer of points in the plane. */
export function points2d<Data extends MatData, Out extends MatData = Like<Data>, Given = Out>(
  m: Mat<3, 3>,
  buffer: Data | Interleaved<Data>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Like<Data>>
export function points2d(m: Mat<3, 3>, buffer: MatData | Interleaved<MatData>, out?: MatData): MatData {
  return each('transform.points2d', movePoints2d, 2, m, buffer, out)
}
