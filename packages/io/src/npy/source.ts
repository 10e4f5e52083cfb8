/** A .npy file whose start can be seen before the rest is unpacked. */
export interface NpySource {
  /** The length of the whole file. */
  readonly size: number
  /** At least the first `length` bytes, or all if there are fewer. */
  start(length: number): Uint8Array
  whole(): Uint8Array
}

/** A file that is already in memory. */
export function inMemory(file: Uint8Array): NpySource {
  return { size: file.length, start: () => file, whole: () => file }
}
