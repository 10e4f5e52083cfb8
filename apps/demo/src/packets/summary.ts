import type { Packet } from '@shapewise/formats/pcap'
import { formatAmount } from '../ui/format.js'
import type { Row } from './capture.js'

/** What the packet list says of a row. */
export interface Summary {
  readonly protocol: string
  readonly source: string
  readonly destination: string
  readonly info: string
}

const tcpFlags = ['syn', 'fin', 'rst', 'psh', 'ack', 'urg'] as const
const ipProtocols: Record<number, string | undefined> = { 1: 'ICMP', 6: 'TCP', 17: 'UDP' }
const etherTypes: Record<number, string | undefined> = { 2054: 'ARP', 34525: 'IPv6', 33024: 'VLAN' }

function summarizeFrame({ source, destination, etherType, payload }: Packet['frame']): Summary {
  if (payload.kind !== 'ipv4') {
    return {
      protocol: etherTypes[etherType] ?? 'Ethernet',
      source,
      destination,
      info: `${payload.value.length} bytes`,
    }
  }
  const ip = payload.value
  const protocol = ipProtocols[ip.protocol] ?? 'IPv4'
  if (ip.payload.kind !== 'tcp') {
    const info = `${ip.payload.value.length} bytes${ip.payload.kind === 'fragment' ? ', a later fragment' : ''}`
    return { protocol, source: ip.source, destination: ip.destination, info }
  }
  const tcp = ip.payload.value
  // A snap length may have cut the payload short, but the lengths in the headers are as they were sent.
  const sent = ip.totalLength - 4 * (ip.head.headerWords + tcp.control.headerWords)
  const size = Math.max(sent, tcp.payload.length)
  const flags = tcpFlags
    .filter((flag) => tcp.control[flag])
    .join(' ')
    .toUpperCase()
  return {
    protocol,
    source: `${ip.source}:${tcp.sourcePort}`,
    destination: `${ip.destination}:${tcp.destinationPort}`,
    info: size > 0 ? `${flags}, ${formatAmount(size, 'byte')}` : flags,
  }
}

export function summarize(row: Row): Summary {
  if (row.kind === 'ethernet') return summarizeFrame(row.packet.frame)
  return {
    protocol: row.problem ? 'Broken' : 'Raw',
    source: '',
    destination: '',
    info: row.problem?.message ?? 'Not an Ethernet capture',
  }
}

/** The same text for both directions. */
export function connectionOf({ protocol, source, destination }: Summary): string {
  return source ? `${protocol} ${[source, destination].sort().join(' ⇄ ')}` : 'Not dissected'
}
