/** A sparse matrix of any shape, for code that does not care which. */
export interface AnySparse {
  readonly rows: number
  readonly cols: number
  /** Column j holds the entries from `colStarts[j]` up to `colStarts[j + 1]`. SciPy calls this `indptr`. */
  readonly colStarts: Int32Array
  /** The row of each entry. Within a column they ascend, and none is repeated. */
  readonly rowIndices: Int32Array
  /** The value of each entry, which may be 0. */
  readonly values: Float64Array
}

/**
 * A sparse matrix of R rows and C columns, as plain data in compressed columns. The values may be changed in
 * place. The two arrays of indices may not, because matrices with the same pattern share them.
 *
 * Sizes match exactly, as for {@link Mat}. To take any sparse matrix, be generic or use {@link AnySparse}.
 */
export interface Sparse<in out R extends number, in out C extends number> extends AnySparse {
  readonly rows: R
  readonly cols: C
  /** Never present. It keeps sizes exact for types that extend this one. */
  readonly '~sizes'?: (rows: R, cols: C) => void
}
