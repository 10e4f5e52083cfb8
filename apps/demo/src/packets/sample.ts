// Made-up traffic between addresses that are reserved for documentation, encoded by the schemas that read it.
import { sortBy } from '@shapewise/collections'
import { type EthernetInput, type PacketInput, Pcap } from '@shapewise/formats/pcap'

interface Host {
  readonly mac: string
  readonly address: string
  readonly port: number
  sequence: number
}

const none = new Uint8Array(0)
const encoder = new TextEncoder()
const body = encoder.encode('Sizes are types. '.repeat(40))
const pages = [
  'video/intro.webm',
  'data/rain.csv',
  'app.js',
  'fonts/text.woff2',
  'api/readings',
  'index.html',
]
const HEADERS_SIZE = 54
const START = Date.UTC(2026, 0, 1) / 1000

function segment(from: Host, to: Host, flags: string, payload: Uint8Array): EthernetInput {
  const [syn, ack, psh, fin] = ['S', 'A', 'P', 'F'].map((flag) => flags.includes(flag))
  const tcp = {
    sourcePort: from.port,
    destinationPort: to.port,
    sequence: from.sequence,
    acknowledgment: ack ? to.sequence : 0,
    control: { reserved: 0, cwr: false, ece: false, urg: false, ack, psh, rst: false, syn, fin },
    window: 64240,
    urgentPointer: 0,
    options: none,
    payload,
  }
  const ip = {
    head: { version: 4, dscp: 0, ecn: 0 },
    id: from.sequence % 65536,
    fragment: { reserved: false, dontFragment: true, moreFragments: false, offset: 0 },
    timeToLive: 64,
    source: from.address,
    destination: to.address,
    options: none,
    payload: { kind: 'tcp' as const, value: tcp },
    trailer: none,
  }
  from.sequence += payload.length + Number(syn || fin)
  return { destination: to.mac, source: from.mac, payload: { kind: 'ipv4', value: ip } }
}

/** A handshake, a request, a response that comes in bursts, and a goodbye: `count` packets, at least 8. */
function converse(id: number, count: number): PacketInput[] {
  const client: Host = {
    mac: '02:00:00:00:00:01',
    address: `192.0.2.${10 + id}`,
    port: 49152 + 7 * id,
    sequence: 1000,
  }
  const server: Host = {
    mac: '02:00:00:00:00:02',
    address: `198.51.100.${1 + (id % 3)}`,
    port: 80,
    sequence: 5000,
  }
  const packets: PacketInput[] = []
  let microseconds = 3500 * id ** 3
  const send = (from: Host, flags: string, payload: Uint8Array = none): void => {
    const frame = segment(from, from === client ? server : client, flags, payload)
    const [seconds, fraction] = [START + Math.floor(microseconds / 1e6), microseconds % 1e6]
    packets.push({ seconds, fraction, wireLength: HEADERS_SIZE + payload.length, frame })
    const lull = Math.sin((packets.length / count) * (24 - 3 * id) + id) ** 4
    microseconds += Math.round((1 + id) * (2000 + 38_000 * lull))
  }
  send(client, 'S')
  send(server, 'SA')
  send(client, 'A')
  send(client, 'PA', encoder.encode(`GET /${pages[id]} HTTP/1.1\r\nHost: example.com\r\nAccept: */*\r\n\r\n`))
  send(server, 'PA', encoder.encode('HTTP/1.1 200 OK\r\nConnection: close\r\n\r\n'))
  while (packets.length < count - 3) {
    if (packets.length % 3 === 0) send(client, 'A')
    else send(server, 'A', body.subarray(0, body.length - 51 * ((packets.length + id) % 9)))
  }
  send(server, 'FA')
  send(client, 'FA')
  send(server, 'A')
  return packets
}

/** A capture of six connections with `count` packets in all. `count` is a multiple of 100, and 200 or more. */
export function encodeSample(count: number): Uint8Array<ArrayBuffer> {
  const packets = [35, 24, 17, 12, 8, 4].flatMap((percent, id) => converse(id, (count * percent) / 100))
  return Pcap.encode({
    byteOrder: 'le',
    resolution: 'microseconds',
    versionMajor: 2,
    versionMinor: 4,
    timeZone: 0,
    accuracy: 0,
    snapLength: 65535,
    packets: sortBy(packets, ({ seconds, fraction }) => (seconds - START) * 1e6 + fraction),
  })
}
