import { type AnyMat, ArgumentError } from '@shapewise/dim'
import { type Zippable, zipSync } from 'fflate'
import { encodeArray } from '../npy/write.js'
import { optionsFor } from '../shape.js'

/** How to write a .npz file. */
export interface NpzWriteOptions {
  /** Deflates the arrays, as `numpy.savez_compressed` does. The default is `false`. */
  readonly compress?: boolean | undefined
}

/**
 * Writes named matrices and vectors as a NumPy .npz file. The same arrays give the same bytes.
 *
 * @throws {@link ArgumentError} if a name is empty or is a path, and what {@link writeNpy} throws.
 * @example
 * ```ts
 * import { writeNpz } from '@shapewise/io'
 *
 * const bytes = writeNpz({ weights: { rows: 1, cols: 2, data: [0.5, -1] }, bias: [0.25] })
 * ```
 */
export function writeNpz<Arrays extends { readonly [Name in keyof Arrays]: AnyMat | ArrayLike<number> }>(
  arrays: Arrays & object,
  options: NpzWriteOptions = {},
): Uint8Array<ArrayBuffer> {
  if (Object.prototype.toString.call(arrays) !== '[object Object]') {
    throw new ArgumentError('writeNpz', 'an object of named arrays', arrays)
  }
  const { compress } = optionsFor('writeNpz', options)
  const members: Zippable = {}
  for (const [name, array] of Object.entries<AnyMat | ArrayLike<number>>(arrays)) {
    if (!/^[^/\\\0]{1,1000}$/.test(name))
      throw new ArgumentError('writeNpz', 'a name that is not a path', name)
    members[`${name}.npy`] = encodeArray('writeNpz', array)
  }
  // ZIP keeps local time, and knows none before 1980.
  return zipSync(members, { level: compress ? 6 : 0, mtime: new Date(1980, 0, 1) })
}
