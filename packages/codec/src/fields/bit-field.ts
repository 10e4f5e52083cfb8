// One bit field. It takes the bytes that it touches, and changes only its own bits in them.
import type { Emitter, Frame } from '../core/emitter.js'
import { mismatch } from '../core/fault.js'
import { type Access, fixedSize, type Node, type NodeOf } from '../core/node.js'
import { checkInteger } from './integer.js'
import { checkBigInteger } from './integer64.js'
import { emitLoad } from './number.js'

export type BitKind = 'u' | 'i' | 'flag'

/** The part of a field in one byte: `(byte >> shift) & mask` holds the value's bits from `place` up. */
interface Piece {
  readonly shift: number
  readonly mask: number
  readonly place: number
  /** 2 to the power of `place`. */
  readonly weight: number
}

function piecesOf(offset: number, width: number, order: 'msb' | 'lsb'): Piece[] {
  const pieces: Piece[] = []
  for (let done = 0, skip = offset; done < width; skip = 0) {
    const count = Math.min(8 - skip, width - done)
    const place = order === 'lsb' ? done : width - done - count
    pieces.push({
      shift: order === 'lsb' ? skip : 8 - skip - count,
      mask: (1 << count) - 1,
      place,
      weight: 2 ** place,
    })
    done += count
  }
  return pieces
}

function setPiece(bytes: Uint8Array, at: number, { shift, mask }: Piece, part: number): void {
  bytes[at] = (bytes[at] & ~(mask << shift)) | ((part & mask) << shift)
}

/** The words of a struct that generated code has loaded, by their offset. */
const loadedWords = /* @__PURE__ */ new WeakMap<Frame, Map<number, string>>()

/**
 * Emits moving past the `size` bytes of a field, and returns the variable of a word that holds them, with the number of
 * bytes that it has before and after them. The members of a struct that lie in the same four bytes share one load.
 */
function emitWordAround(
  code: Emitter,
  isOwn: (node: Node) => boolean,
  size: number,
  order: 'msb' | 'lsb',
): { word: string; before: number; after: number } {
  const byteOrder = order === 'lsb' ? 'le' : 'be'
  const frame = code.frames.at(-1)
  const offset = frame?.members.find(({ node }) => isOwn(node))?.offset
  if (!frame || offset === undefined || (offset % 4) + size > 4)
    return { word: emitLoad(code, size, byteOrder), before: 0, after: 0 }

  const before = offset % 4
  const start = offset - before
  const end = frame.members.reduce((end, { offset = 0, node }) => Math.max(end, offset + node.minSize), 0)
  const length = Math.min(4, end - start)
  const words = loadedWords.get(frame) ?? new Map<number, string>()
  loadedWords.set(frame, words)
  code.line(`o=${frame.start}+${start}`)
  if (!words.has(start)) words.set(start, emitLoad(code, length, byteOrder))
  code.line(`o=${frame.start}+${offset + size}`)
  return { word: words.get(start) as string, before, after: length - before - size }
}

type NumberAccess = Access & Pick<NodeOf<'bitField'>, 'emitBits'>

function asNumber(
  kind: BitKind,
  width: number,
  pieces: readonly Piece[],
  order: 'msb' | 'lsb',
): NumberAccess {
  const span = 2 ** width
  const min = kind === 'i' ? -span / 2 : 0
  const max = min + span - 1

  /** Up to 31 bits, a value is taken apart with the operators of integers. */
  const isNarrow = width < 32

  // A layout may put a copy of the node in the struct.
  const isOwn = (node: Node): boolean => node.kind === 'bitField' && node.emitBits === emitBits

  function emitBits(code: Emitter, value: string): string {
    if (kind === 'flag') {
      code.bailIf(`typeof ${value}!=="boolean"`)
      return code.local(`${value}?1:0`)
    }
    if (!isNarrow) {
      code.bailIf(`!Number.isInteger(${value})||${value}<${min}||${value}>${max}`)
      return code.local(`${value}<0?${value}+${span}:${value}`)
    }
    const bits = `${value}&${span - 1}`
    const narrowed = kind === 'i' ? `${value}<<${32 - width}>>${32 - width}` : bits
    code.bailIf(`typeof ${value}!=="number"||(${narrowed})!==${value}`)
    return code.local(bits)
  }

  return {
    read(reader) {
      const start = reader.take(pieces.length)
      let value = 0
      for (let i = 0; i < pieces.length; i++) {
        const { shift, mask, weight } = pieces[i]
        value += ((reader.bytes[start + i] >> shift) & mask) * weight
      }
      return kind === 'flag' ? value === 1 : value > max ? value - span : value
    },
    write(writer, value) {
      if (kind === 'flag' && typeof value !== 'boolean') throw mismatch('a boolean', value)
      const integer = kind === 'flag' ? Number(value) : checkInteger(value, min, max)
      const start = writer.take(pieces.length)
      for (const [i, piece] of pieces.entries()) {
        setPiece(writer.bytes, start + i, piece, Math.floor(integer / piece.weight))
      }
    },
    emitRead(code) {
      if (pieces.length <= 4) {
        const { word, before, after } = emitWordAround(code, isOwn, pieces.length, order)
        const shift =
          order === 'lsb' ? 8 * before + pieces[0].shift : 8 * after + pieces[pieces.length - 1].shift
        const atTop = `${word}<<${32 - width - shift}`
        return kind === 'flag' ? `${atTop}<0` : `${atTop}${kind === 'i' ? '>>' : '>>>'}${32 - width}`
      }
      const terms = pieces.map(({ shift, mask, weight }, i) => `(b[o+${i}]>>${shift}&${mask})*${weight}`)
      const value = code.local(terms.join('+'))
      code.line(`o+=${pieces.length}`)
      return kind === 'i' ? `${value}>${max}?${value}-${span}:${value}` : value
    },
    emitBits,
    emitWrite(code, value) {
      const bits = emitBits(code, value)
      for (const [i, { shift, mask, place, weight }] of pieces.entries()) {
        const part = isNarrow ? `${bits}>>${place}` : `${bits}/${weight}`
        code.line(`b[o+${i}]=b[o+${i}]&${~(mask << shift)}|(${part}&${mask})<<${shift}`)
      }
      code.line(`o+=${pieces.length}`)
    },
  }
}

function asBigInt(kind: BitKind, width: number, pieces: readonly Piece[]): Access {
  const min = kind === 'i' ? -(1n << BigInt(width - 1)) : 0n
  const max = min + (1n << BigInt(width)) - 1n
  return {
    read(reader) {
      const start = reader.take(pieces.length)
      const value = pieces.reduce(
        (sum, { shift, mask, place }, i) =>
          sum | (BigInt((reader.bytes[start + i] >> shift) & mask) << BigInt(place)),
        0n,
      )
      return kind === 'i' ? BigInt.asIntN(width, value) : value
    },
    write(writer, value) {
      const integer = checkBigInteger(value, min, max)
      const start = writer.take(pieces.length)
      for (const [i, piece] of pieces.entries()) {
        setPiece(writer.bytes, start + i, piece, Number((integer >> BigInt(piece.place)) & 0xffn))
      }
    },
  }
}

export function bitField(kind: BitKind, offset: number, width: number, order: 'msb' | 'lsb'): Node {
  const pieces = piecesOf(offset, width, order)
  return {
    ...fixedSize(pieces.length),
    ...(width > 53 ? asBigInt(kind, width, pieces) : asNumber(kind, width, pieces, order)),
    type: `${kind === 'flag' ? kind : `${kind}${width}`} (${order} first)`,
    kind: 'bitField',
    offset,
    width,
  }
}
