// Moving integers of any width in and out of packed bits. `position` counts bits from the byte at `base`, and
// must be below 2^31. Bits beyond the end of the bytes read as zeros.

/** Which bit of a byte comes first. A number of several bits is stored in the same order. */
export type BitOrder = 'msb' | 'lsb'

/** With up to 7 bits ahead of it in its first byte, this many bits still fit in a 32-bit integer. */
export const CHUNK = 24

export interface Packing {
  load(bytes: Uint8Array, base: number, position: number, width: number): number
  /** Keeps the bits before the position, and clears those after the value in its last byte. */
  store(bytes: Uint8Array, base: number, position: number, width: number, value: number): void
  /** How many zeros come before the first one, in a {@link CHUNK} that has been loaded. */
  zerosAhead(chunk: number): number
}

function loadMsb(bytes: Uint8Array, base: number, position: number, width: number): number {
  if (width > CHUNK) {
    const rest = width - CHUNK
    return loadMsb(bytes, base, position, CHUNK) * 2 ** rest + loadMsb(bytes, base, position + CHUNK, rest)
  }
  const at = base + (position >> 3)
  const word = (bytes[at] << 24) | (bytes[at + 1] << 16) | (bytes[at + 2] << 8) | bytes[at + 3]
  // Two shifts, because a shift by 32 would leave the word as it is.
  return ((word << (position & 7)) >>> 8) >>> (CHUNK - width)
}

function loadLsb(bytes: Uint8Array, base: number, position: number, width: number): number {
  if (width > CHUNK) {
    return (
      loadLsb(bytes, base, position, CHUNK) +
      loadLsb(bytes, base, position + CHUNK, width - CHUNK) * 2 ** CHUNK
    )
  }
  const at = base + (position >> 3)
  const word = bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24)
  return (word >> (position & 7)) & ((1 << width) - 1)
}

function storeMsb(bytes: Uint8Array, base: number, position: number, width: number, value: number): void {
  if (width > CHUNK) {
    const rest = width - CHUNK
    storeMsb(bytes, base, position, rest, Math.floor(value / 2 ** CHUNK))
    storeMsb(bytes, base, position + rest, CHUNK, value % 2 ** CHUNK)
    return
  }
  const at = base + (position >> 3)
  const end = (position & 7) + width
  const word = value << (32 - end)
  if (end > 0) bytes[at] = (bytes[at] & (0xff00 >> (position & 7))) | (word >>> 24)
  if (end > 8) bytes[at + 1] = word >> 16
  if (end > 16) bytes[at + 2] = word >> 8
  if (end > 24) bytes[at + 3] = word
}

function storeLsb(bytes: Uint8Array, base: number, position: number, width: number, value: number): void {
  if (width > CHUNK) {
    storeLsb(bytes, base, position, CHUNK, value % 2 ** CHUNK)
    storeLsb(bytes, base, position + CHUNK, width - CHUNK, Math.floor(value / 2 ** CHUNK))
    return
  }
  const at = base + (position >> 3)
  const end = (position & 7) + width
  const word = value << (position & 7)
  if (end > 0) bytes[at] = (bytes[at] & ((1 << (position & 7)) - 1)) | word
  if (end > 8) bytes[at + 1] = word >> 8
  if (end > 16) bytes[at + 2] = word >> 16
  if (end > 24) bytes[at + 3] = word >> 24
}

export const PACKINGS: Readonly<Record<BitOrder, Packing>> = {
  msb: { load: loadMsb, store: storeMsb, zerosAhead: (chunk) => Math.clz32(chunk) - 8 },
  lsb: {
    load: loadLsb,
    store: storeLsb,
    zerosAhead: (chunk) => (chunk ? 31 - Math.clz32(chunk & -chunk) : CHUNK),
  },
}
