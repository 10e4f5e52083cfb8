import { expect, test } from 'vitest'
import { hasSharedData, readSharedData } from '../../../../scripts/shared-data.js'
import { checksumsOf, fromHex, pcapOf, tcpFrame } from '../testing/pcap.js'
import { editField } from './edit.js'
import { survey } from './survey.js'

const open = (bytes) => survey(bytes, () => {})
const capture = open(pcapOf([tcpFrame, tcpFrame, tcpFrame]))
const ip = 'frame.payload.value'
const tcp = `${ip}.payload.value`

test('changes the field and the checksums over it, and no other byte', () => {
  const edited = editField(capture, 1, `${ip}.source`, '10.1.4.3')
  const frame = edited.subarray(112, 168)
  expect([...frame.subarray(26, 30)]).toEqual([10, 1, 4, 3])
  expect(checksumsOf(frame)).toEqual({ ip: true, tcp: true })
  const changed = [...edited.keys()].filter((i) => edited[i] !== capture.bytes[i])
  expect(changed.map((i) => i - 112)).toEqual([24, 25, 26, 27, 28, 29, 50, 51])
})

test.each([true, false])(
  'a longer payload lengthens all that holds it (little-endian: %s)',
  (littleEndian) => {
    const before = open(pcapOf([tcpFrame, tcpFrame], { littleEndian }))
    const edited = editField(before, 0, `${tcp}.payload`, fromHex('0102030405'))
    const frame = edited.subarray(40, 99)
    expect(edited).toEqual(pcapOf([frame, tcpFrame], { littleEndian }))
    expect([...frame.subarray(16, 18), ...frame.subarray(54)]).toEqual([0, 45, 1, 2, 3, 4, 5])
    expect(checksumsOf(frame)).toEqual({ ip: true, tcp: true })
  },
)

test('a fragment offset changes the IPv4 header alone, there and back', () => {
  const path = `${ip}.fragment.offset`
  const first = open(editField(capture, 0, `${ip}.id`, 1))
  const later = editField(first, 0, path, 5)
  expect([later[61], checksumsOf(later.subarray(40, 96)).ip]).toEqual([5, true])
  expect(later.subarray(66)).toEqual(first.bytes.subarray(66))
  expect(editField(open(later), 0, path, 0)).toEqual(first.bytes)
  expect(() => editField(first, 0, path, 8192)).toThrow(/fragment.offset.*8191/)
})

test('keeps a checksum that is typed', () => {
  expect([...editField(capture, 0, `${ip}.checksum`, 0xbeef).subarray(64, 66)]).toEqual([0xbe, 0xef])
})

test('leaves the frame alone where only the time changes', () => {
  expect(editField(capture, 0, 'fraction', 7)).toEqual(capture.bytes.with(28, 7))
})

test('mends a frame that does not dissect', () => {
  expect(editField(open(pcapOf([fromHex('0102')])), 0, 'frame', tcpFrame)).toEqual(pcapOf([tcpFrame]))
})

test('refuses a value that does not fit', () => {
  expect(() => editField(capture, 0, `${ip}.timeToLive`, 300)).toThrow(/timeToLive.*255.*300/)
  expect(() => editField(capture, 0, `${ip}.source`, '1.2.3')).toThrow(/source.*address/)
})

test.each(['capturedLength', 'frame.etherType', `${ip}.protocol`, `${ip}.head.headerWords`])(
  'never takes an edit of %s only to drop it',
  (path) => expect(() => editField(capture, 0, path, 9)).toThrow(),
)

test.skipIf(!hasSharedData).each(['tcp-retransmit-fast009', 'tcp-timestamp', 'derived-nanosecond'])(
  'encodes the packets of %s back into their own bytes',
  (name) => {
    const real = open(readSharedData(`pcap/${name}.pcap`))
    const view = new DataView(real.bytes.buffer)
    for (const [row, start] of real.starts.subarray(0, -1).entries()) {
      const seconds = view.getUint32(start, real.header.byteOrder === 'le')
      expect(Buffer.compare(editField(real, row, 'seconds', seconds), real.bytes)).toBe(0)
    }
  },
)
