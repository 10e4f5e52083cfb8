import { fromBase64 } from './support.js'
import recorded from './tensor-files.json' with { type: 'json' }

/** A file as NumPy or safetensors wrote it. Most of the .npy files hold `arange(24).reshape(2, 3, 4)`. */
export const tensorFile = (name: string) => fromBase64((recorded.base64 as Record<string, string>)[name])

/** The numbers from 0 on, as a tensor in a typed array of this kind. */
export function counting(shape: number[], kind) {
  const length = shape.reduce((count, size) => count * size, 1)
  return { shape, data: kind.from({ length }, (_, i) => (kind.name.startsWith('Big') ? BigInt(i) : i)) }
}
