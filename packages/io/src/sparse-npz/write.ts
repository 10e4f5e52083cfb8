import { ascii } from '@shapewise/codec'
import type { AnySparse, TypedArray } from '@shapewise/dim'
import { checkSparse } from '@shapewise/dim/internal'
import { concat } from '../bytes.js'
import { encodeHeader } from '../npy/header.js'
import { encodeTensor } from '../npy/tensor.js'
import { zipMembers } from '../npz/archive.js'
import type { NpzWriteOptions } from '../npz/write.js'
import { optionsFor } from '../shape.js'

const OPERATION = 'writeSparseNpz'

/** A .npy file of one value with no axes. */
function scalar(descr: string, bytes: Uint8Array): Uint8Array {
  return concat([...encodeHeader({ descr, isColumnMajor: false, shape: [] }), bytes])
}

/**
 * Writes a sparse matrix as a .npz file that `scipy.sparse.load_npz` opens as a `csc_array`.
 *
 * @throws {@link ArgumentError} or {@link DimensionError} if it is not a well-formed sparse matrix.
 * @example
 * ```ts
 * import { readSparseNpz, writeSparseNpz } from '@shapewise/io'
 * import * as sparse from '@shapewise/sparse'
 *
 * const bytes = writeSparseNpz(sparse.diag([4, 5]))
 * console.log(sparse.diagonal(readSparseNpz(bytes))) // => [ 4, 5 ]
 * ```
 */
export function writeSparseNpz(matrix: AnySparse, options: NpzWriteOptions = {}): Uint8Array<ArrayBuffer> {
  checkSparse(OPERATION, matrix)
  const { compress } = optionsFor(OPERATION, options)
  const vector = (data: TypedArray): Uint8Array => encodeTensor(OPERATION, { shape: [data.length], data })
  const members = {
    'indices.npy': vector(matrix.rowIndices),
    'indptr.npy': vector(matrix.colStarts),
    'format.npy': scalar('|S3', ascii(3).encode('csc')),
    'shape.npy': vector(BigInt64Array.of(BigInt(matrix.rows), BigInt(matrix.cols))),
    'data.npy': vector(matrix.values),
    '_is_array.npy': scalar('|b1', Uint8Array.of(1)),
  }
  return zipMembers(members, compress)
}
