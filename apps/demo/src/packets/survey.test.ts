import { describe, expect, test } from 'vitest'
import { hasSharedData, readSharedData } from '../../../../scripts/shared-data.js'
import { checksumsOf, fromHex, pcapOf, tcpFrame } from '../testing/pcap.js'
import { rowAt, traceRow } from './capture.js'
import { encodeSample } from './sample.js'
import { summarize } from './summary.js'
import { survey } from './survey.js'

const open = (bytes) => survey(bytes, () => {})

test.each([true, false])(
  'cuts a file into packets and sums them over time (little-endian: %s)',
  (littleEndian) => {
    const found = open(pcapOf([tcpFrame, tcpFrame, tcpFrame], { littleEndian }))
    expect([...found.starts]).toEqual([24, 96, 168, 240])
    expect(found.firstProblem).toBeUndefined()
    const [{ name, running }] = found.connections
    expect(name).toBe('TCP 192.0.2.1:1024 ⇄ 192.0.2.2:80')
    const bytesAt = (time) => running[found.times.findLastIndex((sampled) => sampled <= time)]
    expect([0, 0.49, 0.5, 0.99, 1].map(bytesAt)).toEqual([56, 56, 112, 112, 168])
  },
)

test('names what it does not dissect', () => {
  const arp = fromHex('ffffffffffff 020000000001 0806 00010800')
  const found = open(pcapOf([arp, tcpFrame.with(23, 17)]))
  expect([0, 1].map((row) => summarize(rowAt(found, row)).protocol)).toEqual(['ARP', 'UDP'])
  expect(rowAt(open(pcapOf([tcpFrame], { linkType: 101 })), 0)).toMatchObject({
    kind: 'raw',
    problem: undefined,
  })
})

test('counts the payload that a snap length cut off', () => {
  const found = open(pcapOf([tcpFrame, tcpFrame.with(17, 140)]))
  expect([0, 1].map((row) => summarize(rowAt(found, row)).info)).toEqual([
    'PSH ACK, 2 bytes',
    'PSH ACK, 100 bytes',
  ])
})

test('charts the largest connections where there are too many', () => {
  const frames = Array.from({ length: 250 }, (_, port) => tcpFrame.with(35, port))
  const found = open(pcapOf([...frames, frames[249]]))
  expect([found.connectionCount, found.connections.length]).toEqual([250, 200])
  expect(found.connections[0]).toMatchObject({ name: expect.stringContaining(':1273'), bytes: 112 })
})

describe('a broken file', () => {
  test('keeps the packets ahead of a cut, and names the field and the byte', () => {
    const found = open(pcapOf([tcpFrame, tcpFrame]).subarray(0, 102))
    expect(found.packetCount).toBe(1)
    expect(found.firstProblem).toMatchObject({ row: 1, offset: 100 })
    expect(found.firstProblem.message).toMatch(/^packets\[1\]\.fraction at byte 100/)
  })

  test('still shows the lengths of a frame that is cut short', () => {
    const { value } = traceRow(open(pcapOf([tcpFrame]).subarray(0, 50)), 0)
    expect(value).toEqual({ seconds: 1000, fraction: 0, capturedLength: 56, wireLength: 56 })
  })

  test('goes on after a frame that does not dissect', () => {
    const found = open(pcapOf([tcpFrame.subarray(0, 13), tcpFrame]))
    expect([found.packetCount, found.problemCount]).toEqual([2, 1])
    expect(found.firstProblem.message).toMatch(/^packets\[0\]\.frame\.etherType at byte 52/)
  })

  test.each([
    ['', 'It is empty.'],
    ['89504e47'.repeat(10), 'It is not a pcap or pcapng capture.'],
  ])('is refused if it starts as %j', (hex, message) => {
    expect(() => open(fromHex(hex))).toThrow(message)
  })

  test('can be shown in full wherever its packets are cut or damaged', () => {
    const good = pcapOf([tcpFrame, tcpFrame])
    for (let at = 24; at < good.length; at++) {
      for (const bytes of [good.slice(0, at), good.with(at, 0), good.with(at, 255)]) {
        const found = open(bytes)
        expect(found.starts.at(-1)).toBe(bytes.length)
        for (const row of found.starts.subarray(1).keys()) {
          const { kind, problem } = rowAt(found, row)
          if (traceRow(found, row) === undefined) expect(kind).toBe('broken')
          if (!problem) continue
          expect(problem.offset).toBeGreaterThanOrEqual(found.starts[row])
          expect(problem.offset).toBeLessThanOrEqual(found.starts[row + 1])
        }
      }
    }
  })
})

test('the built-in capture has six connections and right checksums', () => {
  const { bytes, starts, packetCount, connectionCount, problemCount } = open(encodeSample(200))
  expect([packetCount, connectionCount, problemCount]).toEqual([200, 6, 0])
  for (let row = 0; row < packetCount; row++)
    expect(checksumsOf(bytes.subarray(starts[row] + 16, starts[row + 1]))).toEqual({ ip: true, tcp: true })
})

test.skipIf(!hasSharedData)('agrees with tshark on real captures', () => {
  const { _note, ...expected } = JSON.parse(new TextDecoder().decode(readSharedData('pcap/expected.json')))
  expect(Object.keys(expected).length).toBeGreaterThan(0)
  for (const [name, { packets, tcp }] of Object.entries(expected)) {
    const found = open(readSharedData(`pcap/${name}`))
    const totals = tcp.map((ways) => Object.values(ways).reduce((sum, way) => sum + way.frameBytes, 0))
    expect([found.packetCount, found.problemCount]).toEqual([packets, 0])
    expect(found.connections.map(({ running }) => running.at(-1))).toEqual(totals.sort((a, b) => b - a))
  }
})
