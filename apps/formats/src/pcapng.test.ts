import { describe, expect, test } from 'vitest'
import { hasSharedData, readSharedData } from '../../../scripts/shared-data.js'
import { Pcap } from './pcap.js'
import { Pcapng, packetsOf } from './pcapng.js'
import { expectSameBytes, hasPrograms, scratchFolder } from './testing/programs.js'

const { read, write, run } = scratchFolder()

// Written out from the draft's figures: a big-endian section, an Ethernet interface, a packet of three bytes, a
// packet whose captured length runs past its block, and a block of an unknown type.
const BIG_ENDIAN = Buffer.from(
  [
    '0a0d0d0a 0000001c 1a2b3c4d 00010000 ffffffffffffffff 0000001c',
    '00000001 00000014 00010000 0000ffff 00000014',
    '00000006 00000024 00000000 00000000 002625a0 00000003 00000003 aabbcc00 00000024',
    '00000006 00000020 00000000 00000000 00000000 00000063 00000063 00000020',
    '00000bad 00000010 01020304 00000010',
  ]
    .join('')
    .replaceAll(' ', ''),
  'hex',
)

test('odd packets and unknown blocks fail nothing, and encode back', () => {
  const capture = Pcapng.decode(BIG_ENDIAN)
  expect(capture.sections[0].blocks.map(({ body }) => body.kind)).toEqual([
    'interface',
    'packet',
    'other',
    'other',
  ])
  expect([...packetsOf(capture)]).toMatchObject([
    { linkType: 1, seconds: 2.5, frame: { payload: { kind: 'runt' } } },
  ])
  expectSameBytes(Pcapng.encode(capture), BIG_ENDIAN)
})

test('a block whose two lengths differ is refused', () => {
  expect(() => Pcapng.decode(BIG_ENDIAN.with(47, 0x18))).toThrow(
    'sections[0].blocks[0].lengthAgain at byte 44: expected 20, received 24',
  )
})

describe.skipIf(!hasSharedData || !hasPrograms('editcap'))('captures from editcap', () => {
  function converted(file: string, options = ''): Uint8Array {
    write('in.pcap', readSharedData(`pcap/${file}`))
    run(`editcap -F pcapng ${options} in.pcap out.pcapng`)
    return read('out.pcapng')
  }

  test.each(['derived-nanosecond.pcap', 'websocket-broker-websocket.pcap'])(
    '%s has the packets of its source',
    (file) => {
      const bytes = converted(file)
      const { packets, resolution } = Pcap.decode(readSharedData(`pcap/${file}`))
      const found = [...packetsOf(Pcapng.decode(bytes))]
      expect(found.map(({ frame }) => frame)).toEqual(packets.map(({ frame }) => frame))
      expect(found[0].seconds).toBeCloseTo(
        packets[0].seconds + packets[0].fraction / (resolution === 'nanoseconds' ? 1e9 : 1e6),
        5,
      )
      expectSameBytes(Pcapng.encode(Pcapng.decode(bytes)), bytes)
    },
  )

  test('a snap length, comments, damage and a section in the other byte order', () => {
    const first = converted('tcp-timestamp.pcap', '-s 42 -E 0.1 --seed 1 -a 1:odd --capture-comment text')
    const bytes = Buffer.concat([first, BIG_ENDIAN])
    const capture = Pcapng.decode(bytes)
    expect(new Set(capture.sections.map(({ byteOrder }) => byteOrder)).size).toBe(2)
    expect([...packetsOf(capture)]).toHaveLength(Pcap.decode(read('in.pcap')).packets.length + 1)
    expectSameBytes(Pcapng.encode(capture), bytes)
  })

  test('editcap reads a capture whose packet has grown', () => {
    const capture = Pcapng.decode(converted('tcp-timestamp.pcap'))
    const { body } = capture.sections[0].blocks[1]
    Object.assign(body.value, { data: new Uint8Array(201).fill(7), wireLength: 201 })
    write('edited.pcapng', Pcapng.encode(capture))
    run('editcap -F pcap edited.pcapng back.pcap')
    expect(Pcap.decode(read('back.pcap')).packets[0]).toMatchObject({
      capturedLength: 201,
      frame: { etherType: 0x0707 },
    })
  })
})
