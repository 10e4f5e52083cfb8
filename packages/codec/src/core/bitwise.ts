// Which fields belong inside a bit stream.
import { ArgumentError } from '@shapewise/dim'
import { type Node, partsOf, prefixOf } from './node.js'

function withPrefix(node: Node): readonly Node[] {
  const prefix = prefixOf(node)
  return prefix ? [prefix, ...partsOf(node)] : partsOf(node)
}

/** Whether the field can be used only inside a bit stream. */
export function needsBitStream(node: Node): boolean {
  return node.kind === 'bitCode' || (node.kind !== 'bitStream' && withPrefix(node).some(needsBitStream))
}

/** The kinds that only add up the sizes of their parts, and so work in bits as well as in bytes. */
const ANY_UNIT = [
  'bitCode',
  'struct',
  'tuple',
  'array',
  'choice',
  'converted',
  'region',
  'padding',
  'virtual',
  'computed',
  'deferred',
]

/** Refuses a field that has bytes of its own, is laid out in bytes, or looks for bytes. */
export function checkBitwise(node: Node): void {
  const inBytes = ('align' in node && node.align !== undefined) || ('looksAhead' in node && node.looksAhead)
  if (inBytes || !ANY_UNIT.includes(node.kind)) {
    throw new ArgumentError('bitStream', 'fields of bits, such as ubits(8)', node.type)
  }
  for (const part of withPrefix(node)) checkBitwise(part)
}
