import { spawnSync } from 'node:child_process'
import { describe, expect, test } from 'vitest'
import { hasSharedData, readSharedData } from '../../../../scripts/shared-data.js'
import { pcapngOf, pcapOf, tcpFrame } from '../testing/pcap.js'
import { fromPcapng, isPcapng } from './pcapng.js'
import { survey } from './survey.js'

const frames = [tcpFrame, tcpFrame.subarray(0, 13), tcpFrame.with(22, 7)]
const packetsIn = (pcap) => [...pcap.subarray(24)]
const hasEditcap = !spawnSync('editcap', ['--version']).error

test('keeps the frames and their times', () => {
  const file = pcapngOf(frames)
  expect([isPcapng(file), isPcapng(pcapOf(frames))]).toEqual([true, false])
  const { bytes, note } = fromPcapng(file)
  expect(packetsIn(bytes)).toEqual(packetsIn(pcapOf(frames)))
  expect(note).not.toContain('Left out')
})

test('keeps any one link type, prefers Ethernet, and counts what it leaves out', () => {
  const raw = pcapngOf(frames, { linkType: 101 })
  expect(survey(fromPcapng(raw).bytes, () => {})).toMatchObject({ header: { linkType: 101 }, packetCount: 3 })
  const { bytes, note } = fromPcapng(Uint8Array.of(...raw, ...pcapngOf([tcpFrame])))
  expect(packetsIn(bytes)).toEqual(packetsIn(pcapOf([tcpFrame])))
  expect(note).toContain('Left out: 3 packets')
})

test('says where a file is cut short', () => {
  expect(() => fromPcapng(pcapngOf(frames).subarray(0, 70))).toThrow(/^This pcapng file is .* at byte \d+\.$/)
})

describe.skipIf(!hasSharedData || !hasEditcap)('a real capture that editcap rewrote', () => {
  test.each(['tcp-timestamp.pcap', 'websocket-broker-websocket.pcap'])('%s has its packets back', (name) => {
    const input = readSharedData(`pcap/${name}`)
    // editcap reads from a pipe, but not from the socket that Node gives a child.
    const { stdout } = spawnSync('sh', ['-c', 'cat | editcap -F pcapng - -'], { input })
    expect(packetsIn(fromPcapng(stdout).bytes)).toEqual(packetsIn(input))
  })
})
