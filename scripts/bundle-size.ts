// Bundles small programs as a user's bundler would, and fails if one passes its ceiling.
import { gzipSync } from 'node:zlib'
import { build } from 'vite'

interface Program {
  readonly name: string
  /** Minified and gzipped, in kB of 1,000 bytes. */
  readonly ceiling: number
  /** For a program that is known to be over its ceiling: the size past which it fails all the same. */
  readonly tolerated?: number
  readonly source: string
}

const programs: readonly Program[] = [
  {
    name: 'vec.add alone',
    ceiling: 1.5,
    source: `import { vec } from '@shapewise/linalg'
      export const move = (position, step) => vec.add(position, step)`,
  },
  {
    name: 'a camera',
    ceiling: 8,
    source: `import { mat, transform } from '@shapewise/linalg'
      export const camera = (eye, aspect) =>
        mat.mul(transform.perspective(1, aspect, 0.1, 100), transform.lookAt(eye, [0, 0, 0], [0, 1, 0]))`,
  },
  // The excess is the code that is unrolled for each size and each kind of array, without which the small
  // functions and the long loops are several times slower.
  { name: 'all of linalg', ceiling: 60, tolerated: 88, source: `export * from '@shapewise/linalg'` },
  {
    name: 'a struct with an array and a string',
    ceiling: 10,
    source: `import { array, struct, u8, u32be, utf8 } from '@shapewise/codec'
      export const Record = struct({ name: utf8(u8), count: u8, values: array(u32be, 'count') })`,
  },
]

async function bundle(source: string): Promise<string> {
  const entry = `${process.cwd()}/program.js`
  const result = await build({
    configFile: false,
    logLevel: 'error',
    plugins: [
      {
        name: 'program',
        resolveId: (id) => (id === entry ? id : undefined),
        load: (id) => (id === entry ? source : undefined),
      },
    ],
    build: { write: false, rolldownOptions: { input: entry, preserveEntrySignatures: 'strict' } },
  })
  if (!('output' in result)) throw new Error('expected a single bundle')
  return result.output.map((file) => (file.type === 'chunk' ? file.code : '')).join('')
}

const filter = process.argv[2] ?? ''
for (const { name, ceiling, tolerated = ceiling, source } of programs.filter((program) =>
  program.name.includes(filter),
)) {
  const size = gzipSync(await bundle(source), { level: 9 }).length / 1000
  console.log(`${name}: ${size.toFixed(2)} kB, ceiling ${ceiling} kB${size > ceiling ? ' EXCEEDED' : ''}`)
  if (size > tolerated) process.exitCode = 1
}
