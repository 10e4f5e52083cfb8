import { groupBy, init, sortBy, sumBy } from '@shapewise/collections'
import { PcapHeader } from '@shapewise/formats/pcap'
import type { Report } from '../progress.js'
import { type Capture, type Header, type Problem, readRow, secondsOf } from './capture.js'
import { connectionOf, summarize } from './summary.js'

const SAMPLES = 400
/** More lines than this only blacken the chart. */
const MAX_LINES = 200

export interface Connection {
  readonly name: string
  readonly bytes: number
  /** The bytes on the wire up to each of the survey's `times`. */
  readonly running: Float64Array
}

/** What one pass over a whole file finds. */
export interface Survey extends Capture {
  readonly packetCount: number
  readonly problemCount: number
  readonly firstProblem: Problem | undefined
  /** The earliest packet came `earliest` seconds after `epoch`. Their sum would lose the nanoseconds. */
  readonly epoch: number
  readonly earliest: number
  /** Evenly spaced seconds from the earliest packet to the latest. */
  readonly times: number[]
  readonly connectionCount: number
  /** The largest first, and no more than the chart draws. */
  readonly connections: readonly Connection[]
}

interface Arrival {
  readonly connection: string
  readonly time: number
  readonly length: number
}

function readHeader(bytes: Uint8Array): { value: Header; end: number } {
  try {
    return PcapHeader.read(bytes)
  } catch (error) {
    throw new Error(bytes.length === 0 ? 'It is empty.' : 'It is not a pcap or pcapng capture.', {
      cause: error,
    })
  }
}

function chart(
  arrivals: readonly Arrival[],
): Pick<Survey, 'earliest' | 'times' | 'connectionCount' | 'connections'> {
  const earliest = arrivals.reduce((least, { time }) => Math.min(least, time), arrivals[0]?.time ?? 0)
  const duration = arrivals.reduce((most, { time }) => Math.max(most, time - earliest), 0) || 1
  const groups = [...groupBy(arrivals, ({ connection }) => connection)].map(([name, members]) => ({
    name,
    members,
    bytes: sumBy(members, ({ length }) => length),
  }))
  const largest = sortBy(groups, ({ bytes }) => -bytes).slice(0, MAX_LINES)
  const connections = largest.map(({ name, members, bytes }) => {
    const running = new Float64Array(SAMPLES + 1)
    for (const { time, length } of members)
      running[Math.ceil(((time - earliest) / duration) * SAMPLES)] += length
    for (let i = 1; i <= SAMPLES; i++) running[i] += running[i - 1]
    return { name, bytes, running }
  })
  return {
    earliest,
    times: init(SAMPLES + 1, (i) => (i / SAMPLES) * duration),
    connectionCount: groups.length,
    connections,
  }
}

/** Throws if the bytes do not start as a pcap does. What is wrong further on becomes a problem of its row. */
export function survey(bytes: Uint8Array<ArrayBuffer>, report: Report): Survey {
  const { value: header, end } = readHeader(bytes)
  const starts = [end]
  const arrivals: Arrival[] = []
  let [problemCount, epoch] = [0, 0]
  let firstProblem: Problem | undefined
  for (let index = 0; starts[index] < bytes.length; index++) {
    if (index % 5000 === 0) report('Decoding packets', starts[index] / bytes.length)
    const row = readRow({ bytes, header }, index, starts[index])
    starts.push(row.end)
    firstProblem ??= row.problem
    if (row.problem) problemCount++
    if (!row.packet) break
    if (index === 0) epoch = row.packet.seconds
    arrivals.push({
      connection: connectionOf(summarize(row)),
      time: secondsOf(header, row.packet, epoch),
      length: row.packet.wireLength,
    })
  }
  return {
    bytes,
    header,
    starts: Uint32Array.from(starts),
    packetCount: arrivals.length,
    problemCount,
    firstProblem,
    epoch,
    ...chart(arrivals),
  }
}
