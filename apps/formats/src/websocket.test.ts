import { expect, test } from 'vitest'
import { OPCODES, WebSocketFrame } from './websocket.js'

const hello = new TextEncoder().encode('Hello')

// The examples of RFC 6455, section 5.7.
test.each([
  ['810548656c6c6f', { fin: true, opcode: OPCODES.text, payload: hello }],
  [
    '818537fa213d7f9f4d5158',
    { fin: true, opcode: OPCODES.text, mask: Uint8Array.of(0x37, 0xfa, 0x21, 0x3d), payload: hello },
  ],
  ['010348656c', { fin: false, opcode: OPCODES.text, payload: hello.slice(0, 3) }],
])('%s', (hex, frame) => {
  expect(WebSocketFrame.decode(Buffer.from(hex, 'hex'))).toEqual({ reserved: 0, ...frame })
  expect(Buffer.from(WebSocketFrame.encode(frame)).toString('hex')).toBe(hex)
})

test.each([
  [125, '827d'],
  [126, '827e007e'],
  [256, '827e0100'],
  [65535, '827effff'],
  [65536, '827f0000000000010000'],
])('a payload of %i bytes takes the shortest length', (length, head) => {
  const payload = new Uint8Array(length).fill(7)
  const bytes = WebSocketFrame.encode({ fin: true, opcode: OPCODES.binary, payload })
  expect(Buffer.from(bytes.subarray(0, -length)).toString('hex')).toBe(head)
  expect(Buffer.compare(WebSocketFrame.decode(bytes).payload, payload)).toBe(0)
})

test('a length of 2^63 - 1 is refused', () => {
  expect(() => WebSocketFrame.decode(Buffer.from('827f7fffffffffffffff', 'hex'))).toThrow(
    /^payload at byte 10: needs/,
  )
})

test('a control frame is whole and short', () => {
  const long = Buffer.concat([Buffer.from('897e007e', 'hex'), Buffer.alloc(126)])
  expect(() => WebSocketFrame.decode(long)).toThrow('at most 125 bytes, received 126')
  expect(() => WebSocketFrame.encode({ fin: false, opcode: OPCODES.ping, payload: hello })).toThrow(
    'not fragmented',
  )
})
