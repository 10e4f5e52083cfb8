// A WebSocket frame (RFC 6455, section 5.2).
import {
  bits,
  bytes,
  dependent,
  type Infer,
  struct,
  transform,
  u16be,
  u64be,
  validated,
  when,
} from '@shapewise/codec'

const IN_16_BITS = 126
const IN_64_BITS = 127

/** A length of up to 125 is stored in seven bits. The two values above say that a wider one follows. */
const Size = transform(
  struct({
    head: bits({ masked: 'flag', short: 7 }),
    extended: dependent(['head.short'], (short) =>
      short === IN_64_BITS ? u64be : short === IN_16_BITS ? u16be : undefined,
    ),
  }),
  {
    decode: ({ head, extended }) => ({ masked: head.masked, length: Number(extended ?? head.short) }),
    encode: ({ masked, length }) =>
      length < IN_16_BITS
        ? { head: { masked, short: length } }
        : { head: { masked, short: length <= 0xffff ? IN_16_BITS : IN_64_BITS }, extended: length },
  },
)

const MaskedFrame = struct({
  head: bits({ fin: 'flag', reserved: 3, opcode: 4 }),
  size: Size,
  mask: when('size.masked', bytes(4)),
  payload: bytes('size.length'),
})

/** Masking is its own inverse. */
function toggleMask(payload: Uint8Array, mask: Uint8Array | undefined): Uint8Array {
  return mask ? payload.map((byte, i) => byte ^ mask[i % 4]) : payload
}

export const OPCODES = { continuation: 0, text: 1, binary: 2, close: 8, ping: 9, pong: 10 } as const

export interface Frame {
  fin: boolean
  /** The three bits that extensions use. */
  reserved?: number | undefined
  opcode: number
  /** The four bytes with which a client masks what it sends. */
  mask?: Uint8Array | undefined
  /** Unmasked. */
  payload: Uint8Array
}

/** The opcodes from `close` up are control frames, which must be whole and short (section 5.5). */
const CheckedFrame = validated(MaskedFrame, ({ head, payload }) => {
  if (head.opcode < OPCODES.close) return undefined
  if (!head.fin) return 'expected a control frame that is not fragmented'
  return payload.length < IN_16_BITS
    ? undefined
    : `expected a control frame of at most 125 bytes, received ${payload.length}`
})

export const WebSocketFrame = transform(CheckedFrame, {
  decode: ({ head, mask, payload }): Frame => ({ ...head, mask, payload: toggleMask(payload, mask) }),
  encode: ({ fin, reserved = 0, opcode, mask, payload }) => ({
    head: { fin, reserved, opcode },
    size: { masked: mask !== undefined },
    mask,
    payload: toggleMask(payload, mask),
  }),
})

export type WebSocketFrame = Infer<typeof WebSocketFrame>
