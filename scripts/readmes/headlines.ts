// Which rows of the benchmark each README shows.

export interface Headline {
  /** What the README calls the work. */
  readonly work: string
  /** The title of a group in the benchmark. */
  readonly group: string
  /** The name of one row. Without it, the figure is the geometric mean of the whole group. */
  readonly row?: string
}

const headline = (work: string, group: string, row?: string): Headline => ({ work, group, row })

const solve = headline('Solve a system of 500', 'Decompositions and solvers', '`solve`, 500x500')
const svd = headline('SVD of 200×200', 'Decompositions and solvers', '`svd`, 200x200')
const product = headline('Product of 1000×1000', 'Large products', '`mat.mul`, 1000x1000 by 1000x1000')
const buffers = headline('Transform, skin and cull whole buffers', 'Whole buffers')
const smallVectors = headline('One call on a vector of 2 to 4', 'Vectors of one size')
const besideNative = headline('Large dense work, beside native code', 'SIMD beside numpy, on one thread')
const sparseSolve = headline(
  'Solve a sparse 60×60 grid',
  'Sparse matrices, beside mathjs',
  '`sparse.solve`, 60x60 grid',
)
const attention = headline(
  'An attention layer',
  'Whole programs',
  'An attention layer: 8 sequences of 128 by 64',
)
const headers = headline(
  'Decode IPv4 and TCP headers',
  'Binary records',
  '`decode bits`, IPv4 and TCP headers',
)
const csv = headline('Read 100 MB of CSV, with 4 decimals', 'Files', '`readCsvStream`, 100 MB, 4 decimals')

/** For the README at the root. */
export const overall: readonly Headline[] = [
  solve,
  svd,
  product,
  sparseSolve,
  attention,
  headers,
  csv,
  buffers,
  smallVectors,
  headline('Decompositions of 3×3 to 6×6', 'Small decompositions'),
  besideNative,
]

export const byPackage: Readonly<Record<string, readonly Headline[]>> = {
  blas: [headline('Products and decompositions of 1000×1000', 'BLAS beside numpy, on one thread')],
  codec: [
    headers,
    headline('Decode a 32-byte record', 'Binary records', '`decode struct`, a 32-byte record of numbers'),
    headline(
      'Encode that record',
      'Binary records',
      '`encode struct`, the record of numbers, with range checks',
    ),
  ],
  collections: [headline('`sortBy`, `groupBy` and `chunk`', 'Sorting and grouping')],
  color: [
    headline('Color a field of 1280×720', 'Colors and colormaps', '`colorize`, 1280x720'),
    headline('Read and write images, with checks', 'Images'),
  ],
  dim: [
    headline(
      'Time that 500 chained matrix operations and a struct of 100 fields add to a check by TypeScript 5.9',
      'Start-up, memory and growth',
      'TypeScript 5.9: added by 500 chained matrix operations and a 100-field struct',
    ),
  ],
  io: [csv, headline('The same at full precision', 'Files', '`readCsvStream`, 100 MB, full precision')],
  kernels: [
    product,
    headline('That product on two threads', 'Threads', '`mat.mul`, 1000x1000'),
    besideNative,
  ],
  linalg: [solve, svd, product, buffers, smallVectors, besideNative],
  sparse: [
    sparseSolve,
    headline(
      'Cholesky of a 300×300 grid',
      'Sparse matrices, beside scipy',
      '`sparse.cholesky`, and solve, 300x300 grid',
    ),
    headline(
      'That matrix times a vector',
      'Sparse matrices, beside scipy',
      '`sparse.apply`, into `out`, 300x300 grid',
    ),
  ],
  tensor: [
    attention,
    headline('Products', 'Tensor products'),
    headline('Element by element, into an `out`', 'Tensors, element by element, with `out`'),
  ],
}
