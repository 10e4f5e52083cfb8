// A capture of TCP traffic, and the code that one would write by hand to dissect it into the same fields and back.
import { RawPcap } from '@shapewise/formats/pcap'

export const PACKETS = 5000

export function sampleCapture(): Buffer {
  const packets = Array.from({ length: PACKETS }, (_, i) => {
    const frame = Buffer.alloc(66 + (i % 3) * 300, i)
    frame.write('000c29ee6c6f0050560a0b0c080045000000000140004006', 'hex')
    frame.writeUInt16BE(frame.length - 14, 16)
    frame.writeUInt16BE(0x8018, 46)
    return { seconds: i, fraction: i, wireLength: frame.length, frame }
  })
  const header = {
    versionMajor: 2,
    versionMinor: 4,
    timeZone: 0,
    accuracy: 0,
    snapLength: 65535,
    linkType: 1,
  }
  return Buffer.from(RawPcap.encode({ byteOrder: 'le', resolution: 'microseconds', ...header, packets }))
}

const HEX = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, '0'))
const TCP_FLAGS = ['fin', 'syn', 'rst', 'psh', 'ack', 'urg', 'ece', 'cwr'] as const

const macAt = (b: Buffer, at: number): string =>
  `${HEX[b[at]]}:${HEX[b[at + 1]]}:${HEX[b[at + 2]]}:${HEX[b[at + 3]]}:${HEX[b[at + 4]]}:${HEX[b[at + 5]]}`
const ipAt = (b: Buffer, at: number): string => `${b[at]}.${b[at + 1]}.${b[at + 2]}.${b[at + 3]}`

function dissectTcp(b: Buffer, at: number, end: number) {
  const flags = b[at + 13]
  const payloadAt = at + 4 * (b[at + 12] >> 4)
  const on = (bit: number): boolean => (flags & (1 << bit)) !== 0
  return {
    sourcePort: b.readUInt16BE(at),
    destinationPort: b.readUInt16BE(at + 2),
    sequence: b.readUInt32BE(at + 4),
    acknowledgment: b.readUInt32BE(at + 8),
    control: {
      reserved: b[at + 12] & 15,
      fin: on(0),
      syn: on(1),
      rst: on(2),
      psh: on(3),
      ack: on(4),
      urg: on(5),
      ece: on(6),
      cwr: on(7),
    },
    window: b.readUInt16BE(at + 14),
    checksum: b.readUInt16BE(at + 16),
    urgentPointer: b.readUInt16BE(at + 18),
    options: b.subarray(at + 20, payloadAt),
    payload: b.subarray(payloadAt, end),
  }
}

function dissect(b: Buffer, start: number) {
  const [frame, ip] = [start + 16, start + 30]
  const tcp = ip + 4 * (b[ip] & 15)
  const end = ip + b.readUInt16BE(ip + 2)
  return {
    seconds: b.readUInt32LE(start),
    fraction: b.readUInt32LE(start + 4),
    capturedLength: b.readUInt32LE(start + 8),
    wireLength: b.readUInt32LE(start + 12),
    destination: macAt(b, frame),
    source: macAt(b, frame + 6),
    etherType: b.readUInt16BE(frame + 12),
    ip: {
      service: b[ip + 1],
      id: b.readUInt16BE(ip + 4),
      fragment: b.readUInt16BE(ip + 6),
      timeToLive: b[ip + 8],
      protocol: b[ip + 9],
      source: ipAt(b, ip + 12),
      destination: ipAt(b, ip + 16),
      options: b.subarray(ip + 20, tcp),
      tcp: dissectTcp(b, tcp, end),
      trailer: b.subarray(end, frame + b.readUInt32LE(start + 8)),
    },
  }
}

function putAddress(b: Buffer, at: number, text: string, separator: string, radix: number): void {
  for (const part of text.split(separator)) at = b.writeUInt8(Number.parseInt(part, radix), at)
}

function putBytes(b: Buffer, at: number, bytes: Uint8Array): number {
  b.set(bytes, at)
  return at + bytes.length
}

function assembleTcp(b: Buffer, at: number, tcp: ReturnType<typeof dissectTcp>): number {
  b.writeUInt16BE(tcp.sourcePort, at)
  b.writeUInt16BE(tcp.destinationPort, at + 2)
  b.writeUInt32BE(tcp.sequence, at + 4)
  b.writeUInt32BE(tcp.acknowledgment, at + 8)
  b.writeUInt8(((5 + tcp.options.length / 4) << 4) | tcp.control.reserved, at + 12)
  b[at + 13] = TCP_FLAGS.reduce((flags, name, bit) => (tcp.control[name] ? flags | (1 << bit) : flags), 0)
  b.writeUInt16BE(tcp.window, at + 14)
  b.writeUInt16BE(tcp.checksum, at + 16)
  b.writeUInt16BE(tcp.urgentPointer, at + 18)
  return putBytes(b, putBytes(b, at + 20, tcp.options), tcp.payload)
}

function assemble(b: Buffer, start: number, packet: ReturnType<typeof dissect>): number {
  const [frame, at, { ip }] = [start + 16, start + 30, packet]
  b.writeUInt32LE(packet.seconds, start)
  b.writeUInt32LE(packet.fraction, start + 4)
  b.writeUInt32LE(packet.wireLength, start + 12)
  putAddress(b, frame, packet.destination, ':', 16)
  putAddress(b, frame + 6, packet.source, ':', 16)
  b.writeUInt16BE(packet.etherType, frame + 12)
  b.writeUInt8(0x45 + ip.options.length / 4, at)
  b.writeUInt8(ip.service, at + 1)
  b.writeUInt16BE(ip.id, at + 4)
  b.writeUInt16BE(ip.fragment, at + 6)
  b.writeUInt8(ip.timeToLive, at + 8)
  b.writeUInt8(ip.protocol, at + 9)
  putAddress(b, at + 12, ip.source, '.', 10)
  putAddress(b, at + 16, ip.destination, '.', 10)
  const tcp = putBytes(b, at + 20, ip.options)
  const end = assembleTcp(b, tcp, ip.tcp)
  b.writeUInt16BE(end - at, at + 2)
  let sum = 0
  for (let i = at; i < tcp; i += 2) sum += b.readUInt16BE(i)
  while (sum > 0xffff) sum = (sum & 0xffff) + (sum >>> 16)
  b.writeUInt16BE(0xffff - sum, at + 10)
  const stop = putBytes(b, end, ip.trailer)
  b.writeUInt32LE(stop - frame, start + 8)
  return stop
}

/** It takes every packet to be whole TCP over IPv4, as those of the sample are. */
export function plainRewrite(file: Buffer): Uint8Array {
  const packets = []
  for (let at = 24; at < file.length; at += 16 + file.readUInt32LE(at + 8)) packets.push(dissect(file, at))
  for (const { ip } of packets) ip.timeToLive--
  const out = Buffer.alloc(packets.reduce((sum, { capturedLength }) => sum + 16 + capturedLength, 24))
  let at = file.copy(out, 0, 0, 24)
  for (const packet of packets) at = assemble(out, at, packet)
  return out
}
