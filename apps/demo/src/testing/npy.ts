/** A version 1 .npy file of doubles, in C order. */
export function npyOf(rows: readonly (readonly number[])[]): Uint8Array<ArrayBuffer> {
  const header = `{'descr': '<f8', 'fortran_order': False, 'shape': (${rows.length}, ${rows[0].length}), }`
  const values = Float64Array.from(rows.flat())
  const file = new Uint8Array(128 + values.byteLength)
  file.set(Array.from(`\x93NUMPY\x01\x00\x76\x00${header.padEnd(117)}\n`, (letter) => letter.charCodeAt(0)))
  file.set(new Uint8Array(values.buffer), 128)
  return file
}
