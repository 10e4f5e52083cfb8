import {
  type Add,
  type AnyTensor,
  ArgumentError,
  checkSize,
  type Shape,
  type Tensor,
  type TypedArray,
} from '@shapewise/dim'
import { holdsData, mismatch, optionsOf } from '@shapewise/dim/internal'
import { stridesOf } from '../core/axes.js'
import { checkedKind } from '../core/storage.js'
import { copyStrided, layoutOf } from '../core/strided.js'
import { filledWith } from '../create/filled.js'
import type { AsShape, MayCompare } from '../types/rules.js'

/** What {@link pad} fills the border with. */
export interface PadOptions {
  /**
   * `'constant'`, the default, uses `value`. `'edge'` repeats the outermost elements, `'reflect'` mirrors about
   * them, and `'wrap'` continues from the opposite side.
   */
  readonly mode?: 'constant' | 'edge' | 'reflect' | 'wrap' | undefined
  /** The default is 0. */
  readonly value?: number | bigint | undefined
}

type Margins = readonly (readonly [before: number, after: number])[]

type Padded<S extends Shape, M extends Margins> = AsShape<{
  -readonly [K in keyof M]: Add<K extends keyof S ? S[K] : number, Add<M[K][0], M[K][1]>>
}>

/** For each mode, the index from 0 to `size - 1` whose element goes to an index outside that range. */
const SOURCES = {
  edge: (index: number, size: number): number => (index < 0 ? 0 : size - 1),
  wrap: (index: number, size: number): number => ((index % size) + size) % size,
  reflect(index: number, size: number): number {
    const period = 2 * (size - 1)
    const phase = period === 0 ? 0 : Math.abs(index) % period
    return Math.min(phase, period - phase)
  },
}

function checkMargins(operation: string, margins: Margins, rank: number): void {
  const expected = 'a pair [before, after] for each axis'
  if (!Array.isArray(margins)) throw new ArgumentError(operation, expected, margins)
  if (margins.length !== rank) throw mismatch(operation, 'numbers of axes differ', rank, margins.length)
  for (const pair of margins) {
    if (!Array.isArray(pair) || pair.length !== 2) throw new ArgumentError(operation, expected, pair)
    for (const size of pair) checkSize(operation, size)
  }
}

/**
 * A copy with a border, whose widths before and after are given for each axis.
 *
 * @throws {@link DimensionError} unless there is a pair of sizes for each axis.
 * @throws {@link ArgumentError} if the value does not fit, or another mode is asked to extend an empty axis.
 * @example
 * ```ts
 * import * as tensor from '@shapewise/tensor'
 *
 * const signal = tensor.pad(tensor.of([1, 2, 3]), [[2, 1]], { mode: 'reflect' }) // Tensor<[6]>
 * console.log(signal.data.join(' ')) // => 3 2 1 2 3 2
 * ```
 */
export function pad<S extends Shape, D extends TypedArray, const M extends Margins>(
  a: Tensor<S, D>,
  margins: NoInfer<MayCompare<'numbers of axes differ', S['length'], M['length'], 0>> & M,
  options?: PadOptions,
): Tensor<Padded<S, M>, D>
export function pad(a: AnyTensor, margins: Margins, options?: PadOptions): AnyTensor {
  const operation = 'tensor.pad'
  const kind = checkedKind(operation, a)
  checkMargins(operation, margins, a.shape.length)
  const { mode = 'constant', value = 0 } = optionsOf(operation, options, holdsData)
  if (mode !== 'constant' && !Object.hasOwn(SOURCES, mode)) {
    throw new ArgumentError(operation, `'constant', 'edge', 'reflect' or 'wrap' for mode`, mode)
  }
  const shape = a.shape.map((size, axis) => size + margins[axis][0] + margins[axis][1])
  const result = filledWith(operation, shape, value, kind)
  const { data } = result
  const strides = stridesOf(shape)
  const offset = strides.reduce((total, stride, axis) => total + stride * margins[axis][0], 0)
  copyStrided(a.shape, layoutOf(a), { data, offset, strides })
  if (mode === 'constant' || data.length === 0) return result
  if (a.data.length === 0) throw new ArgumentError(operation, `a tensor with elements for '${mode}'`, a.shape)

  // Each axis copies whole slabs, with the borders of the earlier axes in them, which fills the corners too.
  margins.forEach(([before], axis) => {
    const size = a.shape[axis]
    const slab = shape.with(axis, 1)
    for (let to = 0; to < shape[axis]; to++) {
      if (to >= before && to < before + size) continue
      const from = before + SOURCES[mode](to - before, size)
      copyStrided(
        slab,
        { data, offset: from * strides[axis], strides },
        { data, offset: to * strides[axis], strides },
      )
    }
  })
  return result
}
