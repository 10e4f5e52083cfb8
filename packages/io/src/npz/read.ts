import { ArgumentError, type Mat, type Sized } from '@shapewise/dim'
import { type Bytes, toBytes } from '../bytes.js'
import { FormatError, list, quote } from '../errors.js'
import { asStatedVector, decodeMatrix, decodeVector, type VectorOptions } from '../npy/array.js'
import type { NpySource } from '../npy/source.js'
import {
  asStated,
  elementLimit,
  expectationOf,
  type LimitOptions,
  limitError,
  type ShapeOptions,
} from '../shape.js'
import type { OptionIn, OptionsArgument, SizeOf } from '../stated.js'
import { listMembers, openMember } from './zip.js'

/** The arrays of a .npz file. Each is read when asked for, so one that cannot be read spoils no other. */
export interface NpzArchive {
  /** The names of the arrays, in the file's order. */
  readonly names: readonly string[]
  /**
   * One array, as {@link readNpy} gives it.
   *
   * @throws {@link FormatError} also if there is no such array, or it is damaged.
   */
  matrix<
    const R extends number | string = number,
    const C extends number | string = number,
    const Given = [ShapeOptions<R, C>],
  >(
    name: string,
    ...options: OptionsArgument<ShapeOptions<R, C>, Given>
  ): Mat<SizeOf<OptionIn<Given, 'rows', R>>, SizeOf<OptionIn<Given, 'cols', C>>>
  /**
   * One array, as {@link readNpyVector} gives it.
   *
   * @throws {@link FormatError} also if there is no such array, or it is damaged.
   */
  vector<const N extends number | string = number, const Given = [VectorOptions<N>]>(
    name: string,
    ...options: OptionsArgument<VectorOptions<N>, Given>
  ): Sized<Float64Array, SizeOf<OptionIn<Given, 'length', N>>>
}

const OPERATION = 'readNpz'

/** Room for the header of a .npy file, beside its elements of at most 8 bytes. */
const HEADER_ROOM = 1 << 14

const withoutExtension = (name: string): string => name.replace(/\.npy$/, '')

/**
 * Opens a NumPy .npz file, compressed or not. It keeps the input and does not copy it.
 *
 * @throws {@link FormatError} if it is not a whole ZIP archive.
 * @example
 * ```ts
 * import { readNpz } from '@shapewise/io'
 *
 * declare const bytes: Uint8Array
 * const layer = readNpz(bytes)
 * const weights = layer.matrix('weights', { rows: 10, cols: 784 }) // Mat<10, 784>
 * const bias = layer.vector('bias', { length: 10 })
 * ```
 */
export function readNpz(input: Bytes): NpzArchive {
  const archive = toBytes(OPERATION, input)
  const entries = new Map(
    listMembers(OPERATION, archive).map((entry) => [withoutExtension(entry.name), entry]),
  )
  const names = [...entries.keys()]

  function open(name: string, options: LimitOptions): NpySource {
    if (typeof name !== 'string') throw new ArgumentError(OPERATION, 'the name of an array', name)
    const entry = entries.get(name) ?? entries.get(withoutExtension(name))
    if (!entry) throw new FormatError(OPERATION, `an array named ${quote(name)}`, list(names))
    const member = openMember(OPERATION, archive, entry)
    return {
      ...member,
      whole() {
        // A header that is within the limit may still have any number of bytes after its data.
        const limit = elementLimit(options)
        if (member.size <= 8 * limit + HEADER_ROOM) return member.whole()
        throw limitError(OPERATION, limit, `${member.size} bytes in ${quote(name)}`)
      },
    }
  }

  return {
    names,
    matrix(name, ...[given]) {
      const options = expectationOf(OPERATION, given)
      return asStated(decodeMatrix(OPERATION, open(name, options), options))
    },
    vector(name, ...[given]) {
      const options = expectationOf(OPERATION, given)
      return asStatedVector(decodeVector(OPERATION, open(name, options), options))
    },
  }
}
