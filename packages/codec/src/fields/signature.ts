// The bytes that a field always starts with. Comparing them rules a field out far more quickly than a fault does.
import { writeMessage } from '../core/define.js'
import { isRecord, type Node } from '../core/node.js'

const NONE = /* @__PURE__ */ new Uint8Array(0)

/** It is empty unless the field starts with a constant that has only one encoding. */
export function signatureOf(node: Node): Uint8Array {
  if (isRecord(node)) {
    const [first] = node.members
    return first && !first.offset ? signatureOf(first.node) : NONE
  }
  if (node.kind !== 'converted') return NONE
  const { inner, yields } = node
  if (typeof yields !== 'object' || !('constant' in yields)) return signatureOf(inner)
  if (inner.kind !== 'bytes' && (inner.kind !== 'number' || inner.format === 'float')) return NONE
  return writeMessage(node, undefined, new Uint8Array(node.minSize)).bytes
}

/** The source of a test that the input goes on with these bytes. */
export function startsWithSource(signature: Uint8Array): string {
  return [`e-o>=${signature.length}`, ...Array.from(signature, (byte, i) => `b[o+${i}]===${byte}`)].join('&&')
}
