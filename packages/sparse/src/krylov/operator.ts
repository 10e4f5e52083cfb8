// What stands for a matrix in the iterative methods: a sparse one, or the caller's own function.
import { type AnySparse, ArgumentError, type Sized, type VecLike } from '@shapewise/dim'
import { checkFunction, checkLength, checkSparseSizes, isSparse } from '@shapewise/dim/internal'
import { asFloats, checkFinite, checkFiniteSparse } from '../core/checks.js'
import { multiply } from '../kernels/apply.js'

/**
 * A function in place of a matrix of R rows and C columns. It returns the product with `v`, or writes it to
 * `out`, which starts as zeros. Both arrays are used again for the next call.
 */
export type Operator<R extends number, C extends number = R> = (
  v: Sized<Float64Array, C>,
  out: Sized<Float64Array, R>,
  // biome-ignore lint/suspicious/noConfusingVoidType: `undefined` would refuse a function that is declared void.
) => VecLike<R> | void

/** A matrix that is known only by its products, for the methods that cannot take its shape from a right side. */
export interface Implicit<R extends number, C extends number> {
  readonly rows: R
  readonly cols: C
  readonly apply: Operator<NoInfer<R>, NoInfer<C>>
  readonly transposeApply: Operator<NoInfer<C>, NoInfer<R>>
}

/** Sets y to the product of some matrix and x. The two are different arrays. */
export type Product = (x: Float64Array, y: Float64Array) => void

export interface Products {
  readonly rows: number
  readonly cols: number
  readonly apply: Product
  readonly transposeApply: Product
}

/** A caller's {@link Operator}, with every result checked. It is given arrays of its own. */
export function checkedProduct(
  operation: string,
  operator: unknown,
  rows: number,
  cols: number = rows,
): Product {
  checkFunction(operation, operator)
  const call = operator as (v: Float64Array, out: Float64Array) => ArrayLike<number> | undefined
  const v = new Float64Array(cols)
  const out = new Float64Array(rows)
  return (x, y) => {
    v.set(x)
    const returned = call(v, out.fill(0))
    const product = typeof returned === 'object' ? returned : out
    checkLength(operation, product, rows)
    y.set(asFloats(operation, product))
    checkFinite(operation, y, 'input')
  }
}

/** Checks the shape of an argument that is not a sparse matrix, and so has to be an {@link Implicit} one. */
export function checkImplicit(operation: string, a: { rows: number; cols: number; apply?: unknown }): void {
  if (typeof a !== 'object' || typeof a?.apply !== 'function') {
    throw new ArgumentError(operation, 'a sparse matrix, or an object with rows, cols and apply', a)
  }
  checkSparseSizes(operation, a.rows, a.cols)
}

/** Both products of a sparse or an {@link Implicit} matrix, checked. */
export function productsOf<R extends number, C extends number>(
  operation: string,
  a: AnySparse | Implicit<R, C>,
): Products {
  if (isSparse(a)) {
    checkFiniteSparse(operation, a)
    return {
      rows: a.rows,
      cols: a.cols,
      apply: (x, y) => multiply(operation, a, false, x, y),
      transposeApply: (x, y) => multiply(operation, a, true, x, y),
    }
  }
  checkImplicit(operation, a)
  if (typeof a.transposeApply !== 'function') {
    throw new ArgumentError(operation, 'transposeApply to be a function', a.transposeApply)
  }
  return {
    rows: a.rows,
    cols: a.cols,
    apply: checkedProduct(operation, a.apply.bind(a), a.rows, a.cols),
    transposeApply: checkedProduct(operation, a.transposeApply.bind(a), a.cols, a.rows),
  }
}
