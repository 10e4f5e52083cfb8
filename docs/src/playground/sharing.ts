// A link carries its program after the `#`, which a browser never sends to a server.

export const CODE_PREFIX = '#code='

export function hashOf(code: string): string {
  const bytes = Array.from(new TextEncoder().encode(code), (byte) => String.fromCharCode(byte))
  return CODE_PREFIX + btoa(bytes.join('')).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')
}

/** The program in a link's hash, or `undefined` if it has none or is damaged. */
export function codeIn(hash: string): string | undefined {
  if (!hash.startsWith(CODE_PREFIX)) return undefined
  try {
    const bytes = atob(hash.slice(CODE_PREFIX.length).replaceAll('-', '+').replaceAll('_', '/'))
    return new TextDecoder('utf-8', { fatal: true }).decode(
      Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)),
    )
  } catch {
    return undefined
  }
}
