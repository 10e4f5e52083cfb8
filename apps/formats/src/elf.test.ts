import { beforeAll, describe, expect, test } from 'vitest'
import { Elf, sectionNamed, stringAt } from './elf.js'
import { expectSameBytes, hasPrograms, scratchFolder } from './testing/programs.js'

const { read, write, run } = scratchFolder()

describe.skipIf(process.platform !== 'linux' || !hasPrograms('gcc', 'readelf', 'objcopy'))(
  'files from gcc',
  () => {
    beforeAll(() => {
      write(
        'main.c',
        'int puts(const char *); int counter; int main(void) { return puts("hello") < counter; }',
      )
      run(
        'gcc -g -c main.c && gcc main.o -o program && gcc -shared -fPIC main.c -o library.so && cp /bin/true true',
      )
      run('for kind in 32-little 32-big 64-big; do objcopy -I binary -O elf$kind main.c $kind.o; done')
      write('appended', Buffer.concat([read('program'), Buffer.from('an archive that follows')]))
    })

    test.each(['main.o', 'program', 'library.so', 'true', '32-little.o', '32-big.o', '64-big.o', 'appended'])(
      '%s has the sections that readelf lists, and encodes back to the same bytes',
      (name) => {
        const elf = Elf.decode(read(name))
        const listed = [...run(`readelf -SW ${name}`).matchAll(/\[ *[1-9]\d*\] (\S+) +\S+ +\w+ (\w+) (\w+)/g)]
        expect(
          elf.body.sections
            ?.slice(1)
            .map(({ name, offset, size }) => [stringAt(elf, elf.body.namesSection, name), offset, size]),
        ).toEqual(listed.map(([, name, offset, size]) => [name, BigInt(`0x${offset}`), BigInt(`0x${size}`)]))
        expectSameBytes(Elf.encode(elf), read(name))
      },
    )

    test('a program still runs, and passes readelf, after a section grows and another is added', () => {
      const elf = Elf.decode(read('program'))
      const comment = sectionNamed(elf, '.comment')
      if (!comment) throw new Error('no comment')
      comment.content.value = Buffer.from(`${'edited '.repeat(100)}\0`)
      const added = {
        ...comment,
        offset: undefined,
        content: { kind: 'other', tag: 1, value: Buffer.from('added\0') },
      } as const
      write(
        'edited',
        Elf.encode({ ...elf, body: { ...elf.body, sections: [...(elf.body.sections ?? []), added] } }),
      )
      expect(run('./edited')).toBe('hello\n')
      expect(run('readelf -a edited')).not.toMatch(/warning|error/i)
      expect(run('readelf -p .comment edited')).toMatch(/edited edited.*added/s)
      expect(run('readelf -sW edited')).toBe(run('readelf -sW program'))
    })

    test('code that would push loaded data aside is refused', () => {
      const elf = Elf.decode(read('program'))
      Object.assign(sectionNamed(elf, '.text')?.content ?? {}, { value: new Uint8Array(100_000).fill(1) })
      expect(() => Elf.encode(elf)).toThrow(/sections\[\d+\]\.content\.value: must stay at offset/)
    })
  },
)
