import { deepStrictEqual } from 'node:assert'
import { array, onDemand, region, toEnd, u8, u16le } from '@shapewise/codec'
import { Pcap } from '@shapewise/formats/pcap'
import { storedEntry, Zip } from '@shapewise/formats/zip'
import { unzipSync, zipSync } from 'fflate'
import { PACKETS, plainRewrite, sampleCapture } from '../codec/capture.js'
import { entrant, type Group, group, preparedRow } from '../harness/index.js'

export { useOtherSchemas as warmUp } from '../codec/other-schemas.js'

const capture = preparedRow(
  [],
  'Dissecting a capture, lowering each time to live and encoding it again, for each packet',
  () => {
    const file = sampleCapture()
    function rewrite(): Uint8Array {
      const decoded = Pcap.decode(file)
      for (const { frame } of decoded.packets) {
        if (frame.payload.kind === 'ipv4')
          Object.assign(frame.payload.value, {
            timeToLive: frame.payload.value.timeToLive - 1,
            checksum: undefined,
          })
      }
      return Pcap.encode(decoded)
    }
    return { ours: rewrite, peers: { 'plain code': () => plainRewrite(file) }, items: PACKETS }
  },
)

const FILES = 1000

function sampleFiles(): Record<string, Uint8Array> {
  return Object.fromEntries(
    Array.from({ length: FILES }, (_, i) => [`folder/file-${i}.bin`, new Uint8Array(2000).fill(i)]),
  )
}

const unzip = preparedRow(
  ['decode fromEnd', 'decode unclaimed'],
  'Reading a ZIP of 1,000 stored files, for each',
  () => {
    const archive = zipSync(sampleFiles(), { level: 0 })
    const read = ({ entries }: Zip) => Object.fromEntries(entries.map(({ name, file }) => [name, file.data]))
    return {
      ours: entrant(() => Zip.decode(archive), { read }),
      peers: { fflate: () => unzipSync(archive) },
      items: FILES,
    }
  },
)

const zip = preparedRow(['encode fromEnd', 'encode unclaimed'], 'Writing the same ZIP, for each file', () => {
  const files = sampleFiles()
  return {
    ours: () => Zip.encode({ entries: Object.entries(files).map(([name, data]) => storedEntry(name, data)) }),
    peers: { fflate: () => zipSync(files, { level: 0 }) },
    items: FILES,
    check: (archive: Uint8Array) => deepStrictEqual({ ...unzipSync(archive) }, files),
  }
})

const Rows = array(onDemand(region(array(u16le, toEnd), u8)), u16le)

const passingOver = preparedRow(
  'decode onDemand',
  'passing over 1,000 lists and reading one, for each',
  () => {
    const table = Buffer.from(Rows.encode(Array.from({ length: FILES }, (_, i) => new Array(50).fill(i))))
    function plain(): number[] {
      const rows: (() => number[])[] = []
      for (let at = 2; at < table.length; at += 1 + table[at]) {
        const list = table.subarray(at + 1, at + 1 + table[at])
        rows.push(() => Array.from({ length: list.length / 2 }, (_, i) => list.readUInt16LE(2 * i)))
      }
      return rows[500]()
    }
    return { ours: () => Rows.decode(table)[500].get(), peers: { 'a plain loop': plain }, items: FILES }
  },
)

export default (): Group[] => [
  group('codec', 'Whole programs', [capture]),
  group('codec', 'Binary records', [unzip, zip, passingOver]),
]
