import {
  type AnyTensor,
  ArgumentError,
  checkSize,
  type Shape,
  type Tensor,
  type TypedArray,
} from '@shapewise/dim'
import { checkTensor, holdsData, mismatch, optionsOf, type Scalar } from '@shapewise/dim/internal'
import { indexOf, stretchedStrides, stridesOf } from '../core/axes.js'
import { single } from '../core/elements.js'
import { packed } from '../core/packed.js'
import { apartFrom, checkedKind } from '../core/storage.js'
import { copyStrided, type Layout } from '../core/strided.js'
import { converted } from '../create/from.js'
import type { Stretches } from '../types/broadcast.js'
import type { AsShape } from '../types/rules.js'
import type { CanSlice, Range, Selection, Sliced, Window } from '../types/slice.js'

/** `length` indices, from `first` on and `step` apart. */
interface Run {
  readonly first: number
  readonly length: number
  readonly step: number
}

const EXPECTED = 'an index, { start, end, step } or { start, length, step }'

function checkedRange(operation: string, selection: Range | Window): Partial<Range | Window> {
  const range = optionsOf(operation, selection, holdsData, EXPECTED)
  for (const [key, value] of Object.entries(range)) {
    const isKnown =
      key === 'start' || key === 'step' || key === (range.length === undefined ? 'end' : 'length')
    if (value === undefined) continue
    if (!isKnown) throw new ArgumentError(operation, EXPECTED, key)
    if (!Number.isSafeInteger(value)) throw new ArgumentError(operation, `a whole number for ${key}`, value)
  }
  if (range.step === 0) throw new ArgumentError(operation, 'a step other than 0', 0)
  return range
}

function runOf(operation: string, selection: Range | Window, size: number, axis: number): Run {
  const { start, end, length, step = 1 } = checkedRange(operation, selection)
  const fromStart = (index: number): number => (index < 0 ? index + size : index)
  // Going backwards, the walk begins at the last index and ends just before the first.
  const [low, high] = step > 0 ? [0, size] : [-1, size - 1]
  const [begin, finish] = step > 0 ? [low, high] : [high, low]
  if (length !== undefined) {
    checkSize(operation, length)
    if (length === 0) return { first: 0, length, step }
    const first = start === undefined ? begin : indexOf(operation, start, size, axis)
    const room = Math.ceil((finish - first) / step)
    if (length > room)
      throw mismatch(operation, `the length is more than is left of axis ${axis}`, length, room)
    return { first, length, step }
  }
  const first = start === undefined ? begin : Math.min(Math.max(fromStart(start), low), high)
  const last = end === undefined ? finish : Math.min(Math.max(fromStart(end), low), high)
  return { first, length: Math.max(0, Math.ceil((last - first) / step)), step }
}

/** The shape of what the selections take from `a`, and where it lies. */
function select(operation: string, a: AnyTensor, selections: readonly Selection[]): [Shape, Layout] {
  checkTensor(operation, a)
  if (!Array.isArray(selections)) throw new ArgumentError(operation, 'an array of selections', selections)
  if (selections.length > a.shape.length) {
    throw mismatch(operation, 'there are more selections than axes', selections.length, a.shape.length)
  }
  const shape: Shape = []
  const strides: number[] = []
  let offset = 0
  stridesOf(a.shape).forEach((stride, axis) => {
    const selection = selections[axis]
    if (typeof selection === 'number') offset += stride * indexOf(operation, selection, a.shape[axis], axis)
    else {
      const { first, length, step } = runOf(operation, selection, a.shape[axis], axis)
      offset += stride * first
      shape.push(length)
      strides.push(stride * step)
    }
  })
  return [shape, { data: a.data, offset, strides }]
}

/**
 * A copy of part of a tensor, with one selection for each leading axis: an index, which drops the axis;
 * `{ start, end, step }`, as in NumPy; or `{ start, length, step }`, whose size is known wherever it starts.
 *
 * @throws {@link DimensionError} if an index, or a selection with a `length`, is out of range.
 * @example
 * ```ts
 * import * as tensor from '@shapewise/tensor'
 *
 * const photo = tensor.zeros([480, 640, 3])
 * const red = tensor.slice(photo, [{ step: 2 }, { start: 20, end: -20 }, 0]) // photo[::2, 20:-20, 0]
 * console.log(red.shape) // => [ 240, 600 ]
 * ```
 */
export function slice<S extends Shape, D extends TypedArray, const List extends readonly Selection[]>(
  a: Tensor<S, D>,
  selections: NoInfer<CanSlice<S, List>> & List,
  out?: NoInfer<Tensor<AsShape<Sliced<S, List>>, D>>,
): Tensor<AsShape<Sliced<S, List>>, D>
export function slice(a: AnyTensor, selections: readonly Selection[], out?: AnyTensor): AnyTensor {
  return packed('tensor.slice', ...select('tensor.slice', a, selections), out)
}

/**
 * Writes a number, or a tensor that broadcasts to it, over the part of `a` that {@link slice} would copy.
 *
 * @throws {@link DimensionError} as {@link slice} does, or if the values do not broadcast to that part.
 * @throws {@link ArgumentError} if a value does not fit the type of element of `a`.
 * @example
 * ```ts
 * import * as tensor from '@shapewise/tensor'
 *
 * const a = tensor.zeros([2, 3])
 * tensor.setSlice(a, [{}, { start: 1 }], tensor.of([7, 8]))
 * console.log(tensor.toArray(a)) // => [ [ 0, 7, 8 ], [ 0, 7, 8 ] ]
 * ```
 */
export function setSlice<S extends Shape, const List extends readonly Selection[], V extends Shape = []>(
  a: Tensor<S, TypedArray>,
  selections: NoInfer<CanSlice<S, List>> & List,
  values: (NoInfer<Stretches<V, AsShape<Sliced<S, List>>>> & Tensor<V, TypedArray>) | number | bigint,
): void
export function setSlice(a: AnyTensor, selections: readonly Selection[], values: AnyTensor | Scalar): void {
  const operation = 'tensor.setSlice'
  const kind = checkedKind(operation, a)
  const [shape, target] = select(operation, a, selections)
  const source = typeof values === 'object' ? values : { shape: [], data: single(operation, kind, values) }
  const isAlike = checkedKind(operation, source) === kind
  const strides = stretchedStrides(operation, source.shape, shape)
  const data = isAlike ? apartFrom(operation, source, a).data : converted(operation, source.data, kind)
  copyStrided(shape, { data, offset: 0, strides }, target)
}
