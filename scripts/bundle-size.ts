// Bundles small programs as a user's bundler would, and fails if one passes its ceiling.
import { bundledSize } from './bundle.js'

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
  { name: 'all of linalg', ceiling: 60, tolerated: 85, source: `export * from '@shapewise/linalg'` },
  {
    name: 'a struct with an array and a string',
    ceiling: 10,
    source: `import { array, struct, u8, u32be, utf8 } from '@shapewise/codec'
      export const Record = struct({ name: utf8(u8), count: u8, values: array(u32be, 'count') })`,
  },
]

const filter = process.argv[2] ?? ''
for (const { name, ceiling, tolerated = ceiling, source } of programs.filter((program) =>
  program.name.includes(filter),
)) {
  const size = await bundledSize(source)
  console.log(`${name}: ${size.toFixed(2)} kB, ceiling ${ceiling} kB${size > ceiling ? ' EXCEEDED' : ''}`)
  if (size > tolerated) process.exitCode = 1
}
