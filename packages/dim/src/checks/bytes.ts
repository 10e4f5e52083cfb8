/** The memory of a buffer, or of a view of one, as a `Uint8Array`. Any other value gives `undefined`. */
export function tryBytes(source: unknown): Uint8Array | undefined {
  if (source instanceof Uint8Array) return source
  if (ArrayBuffer.isView(source)) return new Uint8Array(source.buffer, source.byteOffset, source.byteLength)
  // Unlike `instanceof`, the tag recognizes other realms, and pages that hide SharedArrayBuffer.
  const isBuffer = Object.prototype.toString.call(source).endsWith('ArrayBuffer]')
  return isBuffer ? new Uint8Array(source as ArrayBuffer) : undefined
}
