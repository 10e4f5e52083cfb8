// Some fields use the bytes after their own while they are encoded. One field after another, that does no harm. In a
// struct with offsets, those bytes may be a gap that is already cleared, or a member that is already written.
import { fillersOf } from '../core/dependency.js'
import { isRecord, type Node, partsOf } from '../core/node.js'

function borrowsBytes(node: Node): boolean {
  if (['pointer', 'bitStream', 'deferred'].includes(node.kind)) return true
  if (node.kind === 'region' && node.prefix && node.prefix.size === undefined) return true
  if (isRecord(node) && fillersOf(node.members).some((fillers) => fillers.length > 0)) return true
  return partsOf(node).some(borrowsBytes)
}

function isFixedThroughout(node: Node): boolean {
  return node.size !== undefined && partsOf(node).every(isFixedThroughout)
}

/** The same field, which leaves the `count` bytes after it as they were. */
export function keepingFollowing(node: Node, count: number): Node {
  // These two find themselves among the members of their struct.
  if (count === 0 || node.kind === 'checksum' || node.kind === 'computed' || !borrowsBytes(node)) return node
  return {
    ...node,
    write(writer, value) {
      const end = writer.position + node.minSize
      const following = writer.bytes.slice(end, end + count)
      node.write(writer, value)
      writer.bytes.set(following, end)
    },
    // Generated code borrows nothing where every size is fixed.
    emitWrite: isFixedThroughout(node) ? (code, value) => code.writeInline(node, value) : undefined,
  }
}
