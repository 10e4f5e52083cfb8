// The matrices of a whole scene at once, in packed `Float32Array`s of 16 numbers a node.
import { ArgumentError, type Mul } from '@shapewise/dim'
import { composeEach as composeChecked, multiplyDown } from '@shapewise/kernels/internal'
import {
  apartFrom,
  type BufferLength,
  type BufferOf,
  type CountOf,
  checkSameCount,
  FLOAT32,
  float32Result,
  type Holds,
  layoutOf,
  type NewFloat32,
  packedCount,
} from '../core/buffers.js'
import { vectorLength } from '../core/checks.js'
import type { OutArgument, Returned } from '../core/types.js'
import { checkRotations } from '../quat/extremes.js'

/**
 * Composes a matrix from each translation, quaternion and scale in three buffers, which may be interleaved.
 *
 * @throws {@link DimensionError} if the buffers hold different counts.
 * @throws {@link ArgumentError} if a quaternion is zero or not finite. Nothing is then written.
 * @example
 * ```ts
 * import { transform } from '@shapewise/linalg'
 *
 * const translations = new Float32Array([1, 2, 3, 4, 5, 6])
 * const rotations = new Float32Array([0, 0, 0, 1, 0, 1, 0, 0])
 * const scales = new Float32Array(6).fill(1)
 * console.log(transform.composeEach(translations, rotations, scales).length) // => 32
 * ```
 */
export function composeEach<
  T extends BufferOf<Float32Array>,
  R extends BufferOf<Float32Array>,
  S extends BufferOf<Float32Array>,
  Out extends Float32Array = NewFloat32<Mul<CountOf<T, 3>, 16>>,
  Given = Out,
>(
  translations: T & Holds<T, CountOf<T, 3>, 3> & NoInfer<Holds<Out, CountOf<T, 3>, 16>>,
  rotations: R & Holds<R, CountOf<T, 3>, 4>,
  scales: S & Holds<S, CountOf<T, 3>, 3> & Holds<S, CountOf<R, 4>, 3>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, NewFloat32<Mul<CountOf<T, 3>, 16>>>
export function composeEach(
  translations: BufferOf<Float32Array>,
  rotations: BufferOf<Float32Array>,
  scales: BufferOf<Float32Array>,
  out?: Float32Array,
): Float32Array {
  const operation = 'transform.composeEach'
  const moves = layoutOf(operation, FLOAT32, translations, 3)
  const turns = layoutOf(operation, FLOAT32, rotations, 4)
  const factors = layoutOf(operation, FLOAT32, scales, 3)
  checkSameCount(operation, moves.count, turns.count, 'rotations, one for each translation')
  checkSameCount(operation, moves.count, factors.count, 'scales, one for each translation')
  const result = float32Result(operation, 16 * moves.count, out)
  checkRotations(operation, turns)
  const [t, r, s] = [moves, turns, factors].map((layout) => ({
    ...layout,
    data: apartFrom(layout.data, result),
  }))
  composeChecked(operation, t, r, s, result)
  return result
}

/** Checks each parent's index, and says whether every parent comes before its children. */
function areSorted(operation: string, parents: ArrayLike<number>): boolean {
  const count = parents.length
  let isSorted = true
  for (let node = 0; node < count; node++) {
    const parent = parents[node]
    if (!(Number.isInteger(parent) && parent >= -1 && parent < count)) {
      const expected = `the parent of node ${node} to be -1 or an index below ${count}`
      throw new ArgumentError(operation, expected, parent)
    }
    if (parent >= node) isSorted = false
  }
  return isSorted
}

/** The nodes, with each after its ancestors. */
function parentsFirst(operation: string, parents: ArrayLike<number>): Int32Array {
  const order = new Int32Array(parents.length)
  const isPlaced = new Uint8Array(parents.length)
  for (let node = 0, used = 0; node < parents.length; node++) {
    let steps = 0
    for (let at = node; at !== -1 && !isPlaced[at]; at = parents[at]) {
      if (++steps > parents.length) {
        throw new ArgumentError(
          operation,
          `a parent of node ${at} that does not descend from it`,
          parents[at],
        )
      }
    }
    for (let at = node, k = used + steps; k > used; at = parents[at]) {
      order[--k] = at
      isPlaced[at] = 1
    }
    used += steps
  }
  return order
}

/**
 * Each node's transform to the world: the world matrix of its parent times its own local one. `parents` has the
 * index of each node's parent, or -1 for a root. The nodes may come in any order, and `out` may be `locals`.
 * It computes in 32 bits, as a GPU does.
 *
 * @throws {@link DimensionError} unless there is one parent for each matrix.
 * @throws {@link ArgumentError} if a parent is no node, or a node is its own ancestor.
 * @example
 * ```ts
 * import { mat4, transform } from '@shapewise/linalg'
 *
 * const locals = new Float32Array(32)
 * mat4.write(transform.translation([10, 0, 0]), locals, 0)
 * mat4.write(transform.translation([0, 2, 0]), locals, 16)
 *
 * const worlds = transform.worldMatrices(locals, [-1, 0])
 * console.log(transform.getTranslation(mat4.read(worlds, 16))) // => [ 10, 2, 0 ]
 * ```
 */
export function worldMatrices<
  Locals extends Float32Array,
  Parents extends ArrayLike<number> | [],
  Out extends Float32Array = NewFloat32<BufferLength<Locals>>,
  Given = Out,
>(
  locals: Locals & Holds<Locals, BufferLength<Parents>, 16> & NoInfer<Holds<Out, CountOf<Locals, 16>, 16>>,
  parents: Parents,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, NewFloat32<BufferLength<Locals>>>
export function worldMatrices(
  locals: Float32Array,
  parents: ArrayLike<number>,
  out?: Float32Array,
): Float32Array {
  const operation = 'transform.worldMatrices'
  const count = packedCount(operation, FLOAT32, locals, 16)
  checkSameCount(operation, count, vectorLength(operation, parents), 'parents, one for each matrix')
  const result = float32Result(operation, locals.length, out)
  const order = areSorted(operation, parents) ? undefined : parentsFirst(operation, parents)
  multiplyDown(operation, locals, parents, order, result)
  return result
}
