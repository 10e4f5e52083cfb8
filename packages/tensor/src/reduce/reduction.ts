// What all reductions do around their folds: read the axes, bring them together, and shape the result.
import { type AnyTensor, ArgumentError, type Shape, type Tensor, type TypedArray } from '@shapewise/dim'
import { type Elements, flag, holdsData, type Kind, optionsOf } from '@shapewise/dim/internal'
import { type Around, around, axesOf } from '../core/axes.js'
import { reordered } from '../core/packed.js'
import { checkedKind, resultOf } from '../core/storage.js'
import type { Floating, Widened } from '../types/elements.js'
import type { Axes, CanReduce, Reduced, ReduceOptions } from '../types/reduce.js'
import type { AsShape } from '../types/rules.js'

/** What a result holds, for each way of choosing it from the operand's type of element D. */
interface Results<D extends TypedArray> {
  same: D
  floats: Floating<D>
  totals: Widened<D>
  indices: Int32Array<ArrayBuffer>
}

type Outcome = keyof Results<never>

/** A function that reduces all the elements, or those along an axis, a list of axes or the `axis` of its options. */
export interface Reduction<Gives extends Outcome, Options = ReduceOptions> {
  <S extends Shape, D extends TypedArray>(a: Tensor<S, D>): Tensor<[], Results<D>[Gives]>
  <S extends Shape, D extends TypedArray, const Along extends Axes | Options>(
    a: Tensor<S, D>,
    along: NoInfer<CanReduce<S, Along>> & Along,
    out?: NoInfer<Tensor<AsShape<Reduced<S, Along>>, Results<D>[Gives]>>,
  ): Tensor<AsShape<Reduced<S, Along>>, Results<D>[Gives]>
}

/** A tensor whose middle axis is to be reduced. */
export interface Lines extends Around {
  readonly data: TypedArray
}

/** One way to reduce. */
export interface Reducer<Options = ReduceOptions> {
  /** The result's type of element, for that of the operand. */
  kind(operand: Kind): Kind
  /** The names of the options that it takes beside `axis` and `keepDims`. */
  readonly options?: readonly string[]
  /** One value for each line. */
  values(operation: string, lines: Lines, options: Partial<Options>): TypedArray
}

/** Axes that are not neighbours are first moved to the end. */
function linesOf(operation: string, a: AnyTensor, axes: readonly number[]): Lines {
  const [first = 0] = axes
  if (axes.every((axis, k) => axis === first + k)) {
    return { data: a.data, ...around(a.shape, first, first + axes.length - 1) }
  }
  const kept = [...a.shape.keys()].filter((axis) => !axes.includes(axis))
  const { shape, data } = reordered(operation, a, [...kept, ...axes])
  return { data, ...around(shape, kept.length, shape.length - 1) }
}

export function reduce<Options extends ReduceOptions>(
  operation: string,
  reducer: Reducer<Options>,
  a: AnyTensor,
  along?: Axes | Options,
  out?: AnyTensor,
): AnyTensor {
  const kind = checkedKind(operation, a)
  const options =
    typeof along === 'number' || Array.isArray(along)
      ? ({ axis: along } as Options)
      : optionsOf(operation, along as Options, holdsData, 'an axis, a list of axes or options')
  // NumPy's spelling, `keepdims`, would otherwise be ignored and give another shape.
  const known = ['axis', 'keepDims', ...(reducer.options ?? [])]
  const unknown = Object.keys(options).find((key) => !known.includes(key))
  if (unknown) throw new ArgumentError(operation, `only the options ${known.join(', ')}`, unknown)
  const { axis = [...a.shape.keys()] } = options
  const axes = axesOf(operation, typeof axis === 'number' ? [axis] : axis, a.shape.length).sort(
    (i, j) => i - j,
  )
  const shape = flag(operation, 'keepDims', options.keepDims)
    ? a.shape.map((size, axis) => (axes.includes(axis) ? 1 : size))
    : a.shape.filter((_, axis) => !axes.includes(axis))
  if (out !== undefined && known.some((key) => key in Object(out))) {
    throw new ArgumentError(operation, 'options together with the axis, as in { axis, keepDims }', out)
  }
  const result = resultOf(operation, shape, reducer.kind(kind), out)
  ;(result.data as Elements).set(reducer.values(operation, linesOf(operation, a, axes), options))
  return result
}

export function reduction<Gives extends Outcome, Options extends ReduceOptions>(
  operation: string,
  reducer: Reducer<Options>,
): Reduction<Gives, Options> {
  return ((a: AnyTensor, along?: Axes | Options, out?: AnyTensor) =>
    reduce(operation, reducer, a, along, out)) as never
}
