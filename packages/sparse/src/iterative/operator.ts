// What stands for a matrix in the iterative methods: a sparse one, or the caller's own function.
import { type AnySparse, ArgumentError, type Sized, type VecLike } from '@shapewise/dim'
import { checkFunction, checkLength, checkSparseSizes, isSparse } from '@shapewise/dim/internal'
import { asFloats, checkFinite, checkFiniteSparse } from '../core/checks.js'
import { multiply } from '../kernels/apply.js'

/**
 * A function in place of a matrix of R rows and C columns. It returns the product with `v`, or writes it to
 * `out`, which starts as zeros. It must not change `v` or keep either array.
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
  readonly applyTransposed: Operator<NoInfer<C>, NoInfer<R>>
}

/** Sets y to the product of some matrix and x. The two are different arrays. */
export type Product = (x: Float64Array, y: Float64Array) => void

export interface Products {
  readonly rows: number
  readonly cols: number
  readonly apply: Product
  readonly applyTransposed: Product
}

/** A caller's {@link Operator}, with every result checked. */
export function checkedProduct(operation: string, operator: unknown): Product {
  checkFunction(operation, operator)
  return (x, y) => {
    const returned = (operator as (x: Float64Array, y: Float64Array) => ArrayLike<number> | undefined)(
      x,
      y.fill(0),
    )
    if (typeof returned === 'object' && returned !== y) {
      checkLength(operation, returned, y.length)
      y.set(asFloats(operation, returned))
    }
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
      applyTransposed: (x, y) => multiply(operation, a, true, x, y),
    }
  }
  checkImplicit(operation, a)
  if (typeof a.applyTransposed !== 'function') {
    throw new ArgumentError(operation, 'applyTransposed to be a function', a.applyTransposed)
  }
  return {
    rows: a.rows,
    cols: a.cols,
    apply: checkedProduct(operation, a.apply.bind(a)),
    applyTransposed: checkedProduct(operation, a.applyTransposed.bind(a)),
  }
}
