import { u64le } from '@shapewise/codec'
import { type AnyTensor, ArgumentError } from '@shapewise/dim'
import { concat } from '../bytes.js'
import { optionsFor } from '../shape.js'
import { storedOf } from '../tensor.js'
import { dtypes } from './dtype.js'
import { isMetadata, isObject, METADATA } from './header.js'

/** How to write a safetensors file. */
export interface SafetensorsWriteOptions {
  /** Free text for the header. */
  readonly metadata?: Readonly<Record<string, string>> | undefined
}

const OPERATION = 'writeSafetensors'

/** Half of a surrogate pair, which UTF-8 cannot hold and the reference reader refuses. */
const BROKEN_TEXT = /\p{Surrogate}/u

/**
 * Writes named tensors as a safetensors file, each in its own type of element. The same tensors give the same bytes.
 *
 * @throws {@link ArgumentError} if a value is not a tensor, a name is `__metadata__`, or metadata is not text.
 * @example
 * ```ts
 * import { writeSafetensors } from '@shapewise/io'
 *
 * const bias = { shape: [2], data: Float32Array.of(0.5, -1) }
 * const bytes = writeSafetensors({ bias }, { metadata: { epoch: '12' } })
 * ```
 */
export function writeSafetensors<Tensors extends { readonly [Name in keyof Tensors]: AnyTensor }>(
  tensors: Tensors & object,
  options?: SafetensorsWriteOptions,
): Uint8Array<ArrayBuffer> {
  if (!isObject(tensors)) throw new ArgumentError(OPERATION, 'an object of named tensors', tensors)
  if (Object.hasOwn(tensors, METADATA))
    throw new ArgumentError(OPERATION, 'a name that is not reserved', METADATA)
  const { metadata } = optionsFor(OPERATION, options)
  if (metadata !== undefined && !isMetadata(metadata)) {
    throw new ArgumentError(OPERATION, 'metadata whose values are strings', metadata)
  }
  const broken = [...Object.keys(tensors), ...Object.entries(metadata ?? {}).flat()].find((text) =>
    BROKEN_TEXT.test(text),
  )
  if (broken) throw new ArgumentError(OPERATION, 'well-formed text', broken)

  // The widest elements come first, so that every tensor is aligned.
  const order = [...dtypes().keys()]
  const members = Object.entries<AnyTensor>(tensors)
    .map(([name, tensor]) => {
      const { family, size, bytes } = storedOf(OPERATION, tensor)
      return { name, dtype: `${family.toUpperCase()}${8 * size}`, shape: tensor.shape, bytes }
    })
    .sort((a, b) => order.indexOf(a.dtype) - order.indexOf(b.dtype) || (a.name < b.name ? -1 : 1))
  const fields = metadata ? [`"${METADATA}":${JSON.stringify(metadata)}`] : []
  let offset = 0
  for (const { name, dtype, shape, bytes } of members) {
    fields.push(
      `${JSON.stringify(name)}:${JSON.stringify({ dtype, shape, data_offsets: [offset, offset + bytes.length] })}`,
    )
    offset += bytes.length
  }
  const json = new TextEncoder().encode(`{${fields.join()}}`)
  const spaces = new Uint8Array(-json.length & 7).fill(0x20)
  return concat([
    u64le.encode(BigInt(json.length + spaces.length)),
    json,
    spaces,
    ...members.map(({ bytes }) => bytes),
  ])
}
