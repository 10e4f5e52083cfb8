// One bit field. It takes the bytes that it touches, and changes only its own bits in them.
import type { Emitter } from '../core/emitter.js'
import { mismatch } from '../core/fault.js'
import { type Access, fixedSize, type Node } from '../core/node.js'
import { checkInteger } from './integer.js'
import { checkBigInteger } from './integer64.js'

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

interface InPieces {
  /** Emits the check of a value, and returns the source of its bits in each byte that it touches. */
  emitPieces?(code: Emitter, value: string): string[]
}

function asNumber(kind: BitKind, width: number, pieces: readonly Piece[]): Access & InPieces {
  const span = 2 ** width
  const min = kind === 'i' ? -span / 2 : 0
  const max = min + span - 1

  function emitPieces(code: Emitter, value: string): string[] {
    const narrowed = kind === 'i' ? `${value}<<${32 - width}>>${32 - width}` : `(${value}&${max})`
    if (kind === 'flag') code.bailIf(`typeof ${value}!=="boolean"`)
    else if (width < 32) code.bailIf(`typeof ${value}!=="number"||${narrowed}!==${value}`)
    else code.bailIf(`!Number.isInteger(${value})||${value}<${min}||${value}>${max}`)
    return pieces.map(
      ({ shift, mask, place, weight }) =>
        `(${width > 31 ? `Math.floor(${value}/${weight})` : `${value}>>${place}`}&${mask})<<${shift}`,
    )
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
      const terms = pieces.map(({ shift, mask, weight }, i) => `(b[o+${i}]>>${shift}&${mask})*${weight}`)
      const value = code.local(terms.join('+'))
      code.line(`o+=${pieces.length}`)
      return kind === 'flag'
        ? `${value}===1`
        : kind === 'i'
          ? `${value}>${max}?${value}-${span}:${value}`
          : value
    },
    emitPieces,
    emitWrite(code, value) {
      for (const [i, piece] of emitPieces(code, value).entries()) {
        code.line(`b[o+${i}]=b[o+${i}]&${~(pieces[i].mask << pieces[i].shift)}|${piece}`)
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

export function bitField(
  kind: BitKind,
  offset: number,
  width: number,
  order: 'msb' | 'lsb',
): Node & InPieces {
  const pieces = piecesOf(offset, width, order)
  return {
    ...fixedSize(pieces.length),
    ...(width > 53 ? asBigInt : asNumber)(kind, width, pieces),
    type: `${kind === 'flag' ? kind : `${kind}${width}`} (${order} first)`,
    kind: 'bitField',
    offset,
    width,
  }
}
