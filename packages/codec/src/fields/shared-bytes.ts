// The bytes of a struct with offsets that no member has to itself: gaps, and the bytes that hold bit fields.
// Generated code puts them together a word at a time, rather than clearing them and then changing them field by field.
import { fillersOf } from '../core/dependency.js'
import type { Emitter } from '../core/emitter.js'
import type { Member, Node } from '../core/node.js'
import { keepingFollowing } from './borrowed-bytes.js'
import { emitStore } from './number.js'
import type { Arrangement } from './record.js'

type PlacedMember = Member & { readonly offset: number }

/** The bits of a field, as an unsigned integer in a variable, and where they lie from the start of the struct. */
interface Bits {
  readonly value: string
  readonly start: number
  readonly width: number
}

/** A longer stretch of zeros is filled by a call. */
const MAX_UNROLLED = 64

/** An alias shows bytes that other members write. */
function unwritten(alias: Node): Node {
  return { ...alias, write() {}, emitWrite() {} }
}

function setsOwnBytes(node: Node): boolean {
  if (node.kind === 'converted') return setsOwnBytes(node.inner)
  return node.kind !== 'bitField' && node.kind !== 'alias'
}

/** The start and the end of each stretch of bytes that is left between the members which set their own. */
function sharedRanges(members: readonly PlacedMember[], size: number): [number, number][] {
  const owners = members.filter(({ node }) => node.minSize > 0 && setsOwnBytes(node))
  const ranges: [number, number][] = []
  let end = 0
  for (const { offset, node } of owners.sort((a, b) => a.offset - b.offset)) {
    ranges.push([end, offset])
    end = offset + node.minSize
  }
  return [...ranges, [end, size]]
}

/** Emits the `size` bytes from `at` on, with the bits that lie in them and zeros elsewhere. */
function emitWord(
  code: Emitter,
  fields: readonly Bits[],
  order: 'msb' | 'lsb',
  at: number,
  size: number,
): void {
  const [first, last] = [8 * at, 8 * (at + size)]
  const terms = fields
    .filter(({ start, width }) => start < last && start + width > first)
    .map(({ value, start, width }) => {
      const shift = order === 'lsb' ? start - first : last - start - width
      if (shift >= 0) return `${value}<<${shift}`
      return width > 32 ? `${value}/${2 ** -shift}` : `${value}>>>${-shift}`
    })
  emitStore(code, size, order === 'lsb' ? 'le' : 'be', code.local([...terms, 0].join('|')))
}

/** Members at their offsets in `size` bytes. Those that are bit fields all have this `order`. */
export function atOffsets(
  placed: readonly PlacedMember[],
  size: number,
  order: 'msb' | 'lsb' = 'lsb',
): Arrangement {
  const fillers = fillersOf(placed)
  const members = placed.map(({ key, node, offset }, index) => {
    const isSkipped = node.kind === 'alias' && fillers[index].length === 0
    return {
      key,
      offset,
      node: isSkipped ? unwritten(node) : keepingFollowing(node, size - offset - node.minSize),
    }
  })

  function emitSharedBytes(code: Emitter, struct: string): Member[] {
    const written: Member[] = []
    const fields: Bits[] = []
    for (const [index, member] of members.entries()) {
      const { key, node, offset } = member
      // The value of a field that is filled in is not yet known.
      if (node.kind !== 'bitField' || !node.emitBits || fillers[index].length > 0) continue
      const value = node.emitBits(code, code.local(`${struct}[${JSON.stringify(key)}]`))
      fields.push({ value, start: 8 * offset + node.offset, width: node.width })
      written.push(member)
    }
    const start = code.local('o')
    for (const [from, to] of sharedRanges(members, size)) {
      if (fields.length === 0 && to - from > MAX_UNROLLED) {
        code.line(`b.fill(0,${start}+${from},${start}+${to})`)
        continue
      }
      if (from < to) code.line(`o=${start}+${from}`)
      for (let at = from; at < to; at += 4) emitWord(code, fields, order, at, Math.min(4, to - at))
    }
    code.line(`o=${start}`)
    return written
  }
  return { members, size, emitSharedBytes }
}
