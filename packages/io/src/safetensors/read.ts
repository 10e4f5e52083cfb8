import { type AnyTensor, ArgumentError } from '@shapewise/dim'
import { countOf, spellShape } from '@shapewise/dim/internal'
import { type Bytes, toBytes } from '../bytes.js'
import { FormatError, list, quote } from '../errors.js'
import {
  checkDeclared,
  readElements,
  type StatedTensor,
  type TensorOptions,
  tensorOf,
  tensorOptionsOf,
} from '../tensor.js'
import { dtypes } from './dtype.js'
import { type Entry, readHeader } from './header.js'

/** The tensors of a safetensors file. Each is read when asked for, so one that cannot be read spoils no other. */
export interface SafetensorsArchive {
  /** The names of the tensors, in the order of their data. */
  readonly names: readonly string[]
  /** The free text of the file's header. */
  readonly metadata: Readonly<Record<string, string>>
  /**
   * A copy of one tensor, with the options of {@link readNpyTensor}. Floats of 8 and 16 bits become 32-bit ones.
   *
   * @throws {@link FormatError} if there is no such tensor, or its type of element is unknown.
   * @throws {@link DimensionError} if it is not of the stated `shape`.
   */
  tensor<const Given extends [options?: TensorOptions] = []>(
    name: string,
    ...options: Given
  ): StatedTensor<Given[0]>
}

const OPERATION = 'readSafetensors'

function decode(
  file: Uint8Array,
  { name, dtype, shape, start, end }: Entry,
  options: TensorOptions,
): AnyTensor {
  const type = dtypes().get(dtype)
  if (!type) throw new FormatError(OPERATION, `booleans, integers or floats in ${quote(name)}`, quote(dtype))
  checkDeclared(OPERATION, shape, options)
  const count = countOf(shape)
  const size = count * type.element.size
  if (size !== end - start) {
    throw new FormatError(
      OPERATION,
      `${size} bytes for ${quote(name)}, of shape ${spellShape(shape)}`,
      `${end - start}`,
    )
  }
  const stored = readElements(type.element, file, start, count)
  return tensorOf(OPERATION, shape, type.decode?.(stored) ?? stored, options)
}

/**
 * Opens a safetensors file, in which models' weights are shared. It keeps the input and does not copy it.
 *
 * @throws {@link FormatError} if the header is malformed, or the file is not as long as it says.
 * @example
 * ```ts
 * import { readSafetensors } from '@shapewise/io'
 *
 * declare const bytes: Uint8Array
 * const model = readSafetensors(bytes)
 * const table = model.tensor('wte.weight', { shape: ['vocabulary', 768], kind: Float32Array })
 * ```
 */
export function readSafetensors(input: Bytes): SafetensorsArchive {
  const file = toBytes(OPERATION, input)
  const { entries, metadata } = readHeader(OPERATION, file)
  const byName = new Map(entries.map((entry) => [entry.name, entry]))
  const names = [...byName.keys()]
  return {
    names,
    metadata,
    tensor(name, ...[options]) {
      if (typeof name !== 'string') throw new ArgumentError(OPERATION, 'the name of a tensor', name)
      const entry = byName.get(name)
      if (!entry) throw new FormatError(OPERATION, `a tensor named ${quote(name)}`, list(names))
      return decode(file, entry, tensorOptionsOf(OPERATION, options)) as never
    },
  }
}
