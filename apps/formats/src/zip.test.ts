import { open } from 'node:fs/promises'
import { inflateRawSync } from 'node:zlib'
import { readFrom } from '@shapewise/codec'
import { beforeAll, describe, expect, test } from 'vitest'
import { expectSameBytes, hasPrograms, scratchFolder } from './testing/programs.js'
import { DEFLATED, storedEntry, Zip, ZipListing } from './zip.js'

const { path, read, write, run } = scratchFolder()
const files = { 'a.txt': 'shape '.repeat(500), 'é.txt': 'b', empty: '' }
const names = Object.keys(files).join(' ')

describe.skipIf(!hasPrograms('zip', 'unzip'))('archives from zip', () => {
  beforeAll(() => {
    for (const [name, text] of Object.entries(files)) write(name, text)
    run(
      `zip plain.zip ${names}; zip -0 stored.zip ${names}; zip -fz zip64.zip ${names}; zip -fd descriptors.zip ${names}`,
    )
    run(`zip -q - ${names} | cat > piped.zip; echo 'a comment' | zip -z commented.zip ${names}`)
    run('cat a.txt plain.zip > prefixed.zip; zip -A prefixed.zip')
  })

  describe.each(['plain', 'stored', 'zip64', 'descriptors', 'piped', 'commented', 'prefixed'])(
    '%s',
    (kind) => {
      test('holds the files, and encodes back to the same bytes', () => {
        const zip = Zip.decode(read(`${kind}.zip`))
        const texts = zip.entries.map(({ method, file }) =>
          Buffer.from(method === DEFLATED ? inflateRawSync(file.data) : file.data).toString(),
        )
        expect(texts).toEqual(Object.values(files))
        expect(zip.entries.map(({ size }) => size)).toEqual([3000, 1, 0])
        expectSameBytes(Zip.encode(zip), read(`${kind}.zip`))
      })

      test('passes unzip after one file grows, one goes and one is added', () => {
        const zip = Zip.decode(read(`${kind}.zip`))
        const grown = { ...storedEntry('a.txt', new Uint8Array(5000)), offset32: zip.entries[0].offset32 }
        write(
          'edited.zip',
          Zip.encode({
            ...zip,
            entries: [grown, zip.entries[1], storedEntry('new.txt', Buffer.from('new'))],
          }),
        )
        expect(run('unzip -tq edited.zip')).toBe('No errors detected in compressed data of edited.zip.\n')
        expect(run('unzip -p edited.zip new.txt')).toBe('new')
      })
    },
  )

  test('an archive from nothing passes unzip', () => {
    write(
      'new.zip',
      Zip.encode({ entries: [storedEntry('a', Buffer.from('1')), storedEntry('b', Buffer.from('2'))] }),
    )
    expect(run('unzip -p new.zip')).toBe('12')
  })

  test('data that no longer has the size in its entry is refused', () => {
    const zip = Zip.decode(read('stored.zip'))
    zip.entries[1].file.data = new Uint8Array(2)
    expect(() => Zip.encode(zip)).toThrow(/entries\[1\].*compressedSize/)
  })

  test('an archive of 5 GB is listed from a few pages of it', async () => {
    // The entries of a ZIP64 archive, moved 5 GB into a file that has a hole there.
    const shift = 5e9
    const zip = Zip.decode(read('zip64.zip'))
    if (zip.end.kind !== 'zip64') throw new Error('not ZIP64')
    const bytes = Buffer.from(read('zip64.zip'))
    const { recordOffset, record } = zip.end.value
    bytes.writeBigUInt64LE(record.directoryOffset + BigInt(shift), Number(recordOffset) + 48)
    bytes.writeBigUInt64LE(recordOffset + BigInt(shift), bytes.length - 34)
    const handle = await open(`${path}/large.zip`, 'w+')
    await handle.write(bytes, 0, Number(record.directoryOffset), 0)
    await handle.write(bytes, 0, bytes.length, shift)

    let fetched = 0
    const { value: entries } = await readFrom(ZipListing, {
      stat: () => handle.stat(),
      read(buffer, offset, length, position) {
        fetched += length
        return handle.read(buffer, offset, length, position)
      },
    })
    expect(entries.map(({ size }) => size)).toEqual([3000, 1, 0])
    expect((await entries[1].file.load()).data).toEqual(Uint8Array.of(98))
    expect(fetched).toBeLessThan(300_000)
    await handle.close()
  })
})
