import { DecodeError, type Frames, frames, trace } from '@shapewise/codec'
import { describe, expect, test } from 'vitest'
import { hasSharedData, readSharedData } from '../../../scripts/shared-data.js'
import {
  Ethernet,
  type EthernetInput,
  Pcap,
  PcapHeader,
  packetCodec,
  RawPcap,
  withFreshChecksums,
} from './pcap.js'
import { WebSocketFrame } from './websocket.js'

const FILES = [
  'derived-nanosecond.pcap',
  'tcp-retransmit-fast009.pcap',
  'tcp-timestamp.pcap',
  'websocket-broker-websocket.pcap',
  'websocket-two-binary-fragments.pcap',
]

const none = new Uint8Array(0)
const hex = (bytes: Uint8Array) => Buffer.from(bytes).toString('hex')
const sum = (values: number[]) => values.reduce((a, b) => a + b, 0)

function segmentsOf(capture: Pcap) {
  return capture.packets.flatMap(({ frame, wireLength }) => {
    if (frame.payload.kind !== 'ipv4' || frame.payload.value.payload.kind !== 'tcp') return []
    return [{ wireLength, ip: frame.payload.value, tcp: frame.payload.value.payload.value }]
  })
}

function flowsOf(capture: Pcap) {
  const flows: Record<string, { packets: number; frameBytes: number; payloadBytes: number }> = {}
  for (const { wireLength, ip, tcp } of segmentsOf(capture)) {
    const name = `${ip.source}:${tcp.sourcePort} > ${ip.destination}:${tcp.destinationPort}`.replaceAll(
      ' ',
      '',
    )
    flows[name] ??= { packets: 0, frameBytes: 0, payloadBytes: 0 }
    flows[name].packets++
    flows[name].frameBytes += wireLength
    flows[name].payloadBytes += ip.totalLength - 4 * (ip.head.headerWords + tcp.control.headerWords)
  }
  return flows
}

/** In these captures each direction opens with one segment of HTTP. */
function webSocketFramesOf(capture: Pcap) {
  const streams = new Map<number, Frames<WebSocketFrame>>()
  return segmentsOf(capture).flatMap(({ tcp: { sourcePort, payload } }) => {
    const stream = streams.get(sourcePort)
    if (
      !stream &&
      Buffer.from(payload)
        .toString('latin1')
        .match(/upgrade: websocket/i)
    ) {
      streams.set(sourcePort, frames(WebSocketFrame))
    }
    return (stream?.push(payload) ?? []).map((frame) => ({ fromPort: sourcePort, frame }))
  })
}

const syn: EthernetInput = {
  destination: '02:00:00:00:00:02',
  source: '02:00:00:00:00:01',
  payload: {
    kind: 'ipv4',
    value: {
      head: { version: 4, dscp: 0, ecn: 0 },
      id: 1,
      fragment: { reserved: false, dontFragment: true, moreFragments: false, offset: 0 },
      timeToLive: 64,
      source: '192.0.2.1',
      destination: '192.0.2.2',
      options: none,
      payload: {
        kind: 'tcp',
        value: {
          sourcePort: 1024,
          destinationPort: 80,
          sequence: 1,
          acknowledgment: 0,
          control: {
            reserved: 0,
            cwr: false,
            ece: false,
            urg: false,
            ack: false,
            psh: false,
            rst: false,
            syn: true,
            fin: false,
          },
          window: 512,
          urgentPointer: 0,
          options: Uint8Array.of(2, 4, 5, 180),
          payload: Uint8Array.of(104, 105, 33),
        },
      },
      trailer: none,
    },
  },
}

const header = {
  resolution: 'microseconds',
  versionMajor: 2,
  versionMinor: 4,
  timeZone: 0,
  accuracy: 0,
  snapLength: 65535,
} as const
const packet = { seconds: 1, fraction: 2, wireLength: 61, frame: syn }

test('encoding fills in every type, length and checksum', () => {
  // Recorded from Python's struct module, with RFC 1071 sums.
  expect(hex(Ethernet.encode(syn))).toBe(
    '02000000000202000000000108004500002f000140004006b6c4c0000201c00002020400005000000001000000006002020084650000020405b4686921',
  )
})

test('a big-endian capture', () => {
  const bytes = Pcap.encode({ byteOrder: 'be', ...header, packets: [packet] })
  expect(hex(bytes.subarray(0, 8))).toBe('a1b2c3d400020004')
  expect(PcapHeader.read(bytes)).toMatchObject({ value: { byteOrder: 'be', linkType: 1 }, end: 24 })
  expect(RawPcap.decode(bytes).packets[0].frame).toEqual(Ethernet.encode(syn))
  expect(trace(packetCodec('be'), bytes, 24).children.at(-1)).toMatchObject({
    path: 'frame',
    start: 40,
    end: 101,
  })
})

test('a file that is cut short names the packet and the byte', () => {
  const bytes = Pcap.encode({ byteOrder: 'le', ...header, packets: [packet, packet] }).subarray(0, -1)
  expect(() => Pcap.decode(bytes)).toThrow(DecodeError)
  expect(() => Pcap.decode(bytes)).toThrow('packets[1].frame at byte 117: needs 61 bytes, 60 left')
})

test('a later fragment is not read as TCP, and padding survives', () => {
  const bytes = Uint8Array.of(...Ethernet.encode(syn), 0, 0)
  bytes[21] = 5
  const frame = Ethernet.decode(bytes)
  expect(frame.payload.value).toMatchObject({ payload: { kind: 'fragment' }, trailer: Uint8Array.of(0, 0) })
  expect(Ethernet.encode(frame)).toEqual(bytes)
})

test('a link type keeps the bits that describe a checksum', () => {
  const bytes = Pcap.encode({ byteOrder: 'le', ...header, packets: [packet] })
  bytes[23] = 0x24
  expect(Pcap.decode(bytes)).toMatchObject({ linkType: 1, linkInfo: Uint8Array.of(0, 0x24) })
  expect(Pcap.encode(Pcap.decode(bytes))).toEqual(bytes)
})

test('a TCP header that a snap length or a short fragment has cut is left as bytes', () => {
  const snapped = Ethernet.encode(syn).slice(0, 42)
  const fragment = snapped.slice().fill(28, 17, 18).fill(0x20, 20, 21)
  for (const bytes of [snapped, fragment]) {
    const frame = Ethernet.decode(bytes)
    expect(frame.payload.value).toMatchObject({
      payload: { kind: 'other', tag: 6, value: bytes.subarray(34) },
    })
    expect(Ethernet.encode(frame)).toEqual(bytes)
  }
})

test('no cut or damaged frame fails a capture, and each encodes back', () => {
  const whole = Ethernet.encode(syn)
  const cut = Array.from(whole, (_, length) => whole.slice(0, length))
  const damaged = [0, 0x41, 0xff].flatMap((byte) => Array.from(whole, (_, at) => whole.with(at, byte)))
  const packets = [...cut, ...damaged].map((frame) => ({ ...packet, frame }))
  const bytes = RawPcap.encode({ byteOrder: 'le', ...header, linkType: 1, packets })
  expect(hex(Pcap.encode(Pcap.decode(bytes)))).toBe(hex(bytes))
})

test('a bad address gives its path', () => {
  expect(() => Ethernet.encode({ ...syn, source: '02:00' })).toThrow('source: expected an address like')
})

describe.skipIf(!hasSharedData)('public captures', () => {
  test.each(FILES)('%s matches tshark, and encodes back to the same bytes', (file) => {
    const expected = JSON.parse(new TextDecoder().decode(readSharedData('pcap/expected.json')))[file]
    const bytes = readSharedData(`pcap/${file}`)
    const capture = Pcap.decode(bytes)
    expect(capture.resolution).toBe(expected.magic === '4d3cb2a1' ? 'nanoseconds' : 'microseconds')
    expect(capture.packets).toHaveLength(expected.packets)
    expect(sum(capture.packets.map((p) => p.wireLength))).toBe(expected.wireBytes)
    expect(sum(capture.packets.map((p) => p.capturedLength))).toBe(expected.capturedBytes)
    const flows = Object.entries(expected.tcp[0]).map(([name, flow]) => [name.replaceAll(' ', ''), flow])
    expect(flowsOf(capture)).toEqual(Object.fromEntries(flows))
    expect(
      webSocketFramesOf(capture).map(({ fromPort, frame: { fin, opcode, mask, payload } }) => ({
        fromPort,
        fin: Number(fin),
        opcode,
        masked: mask ? 1 : 0,
        length: payload.length,
      })),
    ).toEqual(expected.websocket)
    expect(hex(Pcap.encode(capture))).toBe(hex(bytes))
  })

  test.each(FILES.filter((file) => !file.includes('retransmit')))(
    'fresh checksums equal the sound ones in %s',
    (file) => {
      const bytes = readSharedData(`pcap/${file}`)
      const capture = Pcap.decode(bytes)
      const packets = capture.packets.map((p) => ({
        ...p,
        frame: withFreshChecksums(p.frame, p.capturedLength === p.wireLength),
      }))
      expect(hex(Pcap.encode({ ...capture, packets }))).toBe(hex(bytes))
    },
  )
})
