import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { expectSameBytes } from './testing/programs.js'
import { Ttf, withFreshChecksums } from './ttf.js'

const FOLDER = '/usr/share/fonts/truetype/dejavu'
const fonts = existsSync(FOLDER) ? readdirSync(FOLDER) : []
const read = (name: string) => readFileSync(`${FOLDER}/${name}`)
const utf16 = (text: string) => Buffer.from(text, 'utf16le').swap16()

function familyOf(font: Ttf) {
  const records = font.tables.flatMap(({ content }) =>
    content.kind === 'names' ? content.value.records : [],
  )
  const family = records.find(({ platform, id }) => platform === 3 && id === 1)
  if (!family) throw new Error('no family name')
  return family
}

describe.skipIf(fonts.length === 0)("Debian's DejaVu fonts", () => {
  test.each(fonts)('%s encodes back to the same bytes', (name) => {
    expectSameBytes(Ttf.encode(Ttf.decode(read(name))), read(name))
  })

  test('fresh checksums equal those that the font has', () => {
    const font = Ttf.decode(read('DejaVuSansMono.ttf'))
    expect(Buffer.from(familyOf(font).text)).toEqual(utf16('DejaVu Sans Mono'))
    for (const table of font.tables) table.checksum = 0
    expectSameBytes(Ttf.encode(withFreshChecksums(font)), read('DejaVuSansMono.ttf'))
  })

  test('a longer name moves the later tables, and leaves them aligned and whole', () => {
    const [font, original] = [0, 1].map(() => Ttf.decode(read('DejaVuSansMono.ttf')))
    familyOf(font).text = utf16('A much longer name than before')
    const edited = withFreshChecksums(font)
    expect(Buffer.from(familyOf(edited).text)).toEqual(utf16('A much longer name than before'))
    expect(edited.tables.filter(({ offset }) => offset % 4 !== 0)).toEqual([])
    expect(
      edited.tables
        .filter(({ checksum }, i) => checksum !== original.tables[i].checksum)
        .map(({ tag }) => tag),
    ).toEqual(['name'])
  })
})
