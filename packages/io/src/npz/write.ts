import { type AnyMat, type AnyTensor, ArgumentError } from '@shapewise/dim'
import { encodeArray } from '../npy/write.js'
import { optionsFor } from '../shape.js'
import { zipMembers } from './archive.js'

/** How to write a .npz file. */
export interface NpzWriteOptions {
  /** Deflates the arrays, as `numpy.savez_compressed` does. The default is `false`. */
  readonly compress?: boolean | undefined
}

/**
 * Writes named matrices, vectors and tensors as a NumPy .npz file. The same arrays give the same bytes.
 *
 * @throws {@link ArgumentError} if a name is empty or is a path, and what {@link writeNpy} throws.
 * @example
 * ```ts
 * import { writeNpz } from '@shapewise/io'
 *
 * const bytes = writeNpz({ weights: { rows: 1, cols: 2, data: [0.5, -1] }, bias: [0.25] })
 * ```
 */
export function writeNpz<
  Arrays extends { readonly [Name in keyof Arrays]: AnyMat | ArrayLike<number> | AnyTensor },
>(arrays: Arrays & object, options: NpzWriteOptions = {}): Uint8Array<ArrayBuffer> {
  if (Object.prototype.toString.call(arrays) !== '[object Object]') {
    throw new ArgumentError('writeNpz', 'an object of named arrays', arrays)
  }
  const { compress } = optionsFor('writeNpz', options)
  const members: Record<string, Uint8Array> = {}
  for (const [name, array] of Object.entries<AnyMat | ArrayLike<number> | AnyTensor>(arrays)) {
    if (!/^[^/\\\0]{1,1000}$/.test(name))
      throw new ArgumentError('writeNpz', 'a name that is not a path', name)
    members[`${name}.npy`] = encodeArray('writeNpz', array)
  }
  return zipMembers(members, compress)
}
