// Products of stacks of matrices, on the kernels that `mat.mul` uses.
//
// Those store a matrix column by column, so they see each of ours as its transpose. They are therefore asked for
// Bᵀ · Aᵀ, which is (A · B)ᵀ, and so A · B row by row. Nothing has to be moved.
import type { Floats } from '@shapewise/dim'
import { countOf, kindOf } from '@shapewise/dim/internal'
import {
  allocate,
  type Block,
  block,
  multiply,
  type Operand,
  productKernels,
  setProduct,
  transposed,
  withWorkspace,
} from '@shapewise/kernels/internal'
import { stretchedStrides } from '../core/axes.js'
import { transfer } from '../core/kernel.js'
import { checkRoom, newData } from '../core/storage.js'
import { coursesOf, walk } from '../core/walk.js'
import { multiplyByVector, multiplyTiny } from './thin.js'

/** Matrices that are stored one after another. */
export interface Stack {
  readonly data: Floats
  /** The sizes of the axes that number the matrices. */
  readonly batch: readonly number[]
  /** Whether each is stored as its transpose. */
  readonly transposed: boolean
}

/** The sizes of a product: each of a `batch` of m by k matrices meets one that is k by n. */
export interface Product {
  readonly batch: readonly number[]
  readonly m: number
  readonly k: number
  readonly n: number
}

/** One matrix of a stack, of `rows` by `cols`, as the kernels see it. */
function operand({ data, transposed }: Stack, index: number, rows: number, cols: number): Operand {
  const size = rows * cols
  const own = size === data.length ? data : data.subarray(index * size, (index + 1) * size)
  return { rows: transposed ? rows : cols, cols: transposed ? cols : rows, data: own, transposed }
}

/** The product of two matrices, which is m by n. */
function multiplyPair(operation: string, a: Operand, b: Operand, m: number, n: number, out?: Floats): Floats {
  if (m > 1 && n > 1) return multiply(operation, b, a, out) as Floats
  const [matrix, vector] = n === 1 ? [a, b] : [b, a]
  const how = (n === 1) === matrix.transposed ? 'combine' : 'dots'
  out ??= newData(operation, kindOf(operation, a.data as Floats), m * n) as Floats
  const isDone = multiplyByVector(
    operation,
    how,
    matrix.data as Floats,
    matrix.rows,
    vector.data as Floats,
    out,
  )
  return isDone ? out : (multiply(operation, b, a, out) as Floats)
}

/** Calls `visit` for each product, in order, with the numbers of its two matrices. */
function eachPair(
  operation: string,
  a: Stack,
  b: Stack,
  batch: readonly number[],
  visit: (left: number, right: number, index: number) => void,
): void {
  const strides = [a, b].map((stack) => stretchedStrides(operation, stack.batch, batch))
  const numbers = [0, 0]
  let index = 0
  walk(coursesOf(batch, strides), numbers, () => visit(numbers[0], numbers[1], index++))
}

/** Below this many elements in its three matrices, a product takes less time than three copies of its own would. */
const SMALL = 2048

function multiplySmall(
  operation: string,
  a: Stack,
  b: Stack,
  { batch, m, k, n }: Product,
  out: Floats,
): void {
  const type = out.BYTES_PER_ELEMENT === 4 ? 'f32' : 'f64'
  withWorkspace(operation, productKernels, 0, (w) => {
    const view = w.arena[type]
    const [left, right, result] = [a.data, b.data, out].map(({ length }) => allocate(w, length, type))
    view.set(a.data, left)
    view.set(b.data, right)
    const matrix = (stack: Stack, at: number, rows: number, cols: number): Block =>
      stack.transposed ? transposed(block(at, rows, cols, rows, type)) : block(at, cols, rows, cols, type)
    eachPair(operation, a, b, batch, (i, j, index) => {
      const c = block(result + index * m * n, n, m, n, type)
      setProduct(w, 1, matrix(b, right + j * k * n, k, n), matrix(a, left + i * m * k, m, k), c)
    })
    transfer(view, result, out.length, out, 0)
  })
}

/** Up to this many multiplications, a product takes less time than its packing would. */
const TINY = 2048

/** The products of two stacks that hold one type of float. `out` lies apart from both. */
export function multiplyStacks(
  operation: string,
  a: Stack,
  b: Stack,
  product: Product,
  out?: Floats,
): Floats {
  const { batch, m, k, n } = product
  const count = countOf(batch)
  const length = countOf([count, m, n])
  const kind = kindOf(operation, a.data)
  checkRoom(operation, kind, length)
  if (length === 0 || k === 0) return out?.fill(0) ?? (newData(operation, kind, length) as Floats)
  // Matrices that all meet the same one are as good as one tall matrix.
  if (count === 1 || (b.data.length === k * n && !a.transposed)) {
    return multiplyPair(operation, operand(a, 0, count * m, k), operand(b, 0, k, n), count * m, n, out)
  }
  const result = out ?? (newData(operation, kind, length) as Floats)
  const isSimple = (stack: Stack): boolean => !stack.transposed && [1, count].includes(countOf(stack.batch))
  const isTiny = m * k * n <= TINY && isSimple(a) && isSimple(b)
  if (isTiny && multiplyTiny(operation, a.data, b.data, m, k, n, result)) return result
  if (m * k + k * n + m * n < SMALL) multiplySmall(operation, a, b, product, result)
  else {
    eachPair(operation, a, b, batch, (i, j, index) => {
      const own = result.subarray(index * m * n, (index + 1) * m * n)
      multiplyPair(operation, operand(a, i, m, k), operand(b, j, k, n), m, n, own)
    })
  }
  return result
}
