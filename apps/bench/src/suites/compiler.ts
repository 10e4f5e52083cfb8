// What our types add to a check by TypeScript 5.9, the oldest and slowest compiler that we support.
import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { figure, type Group, group, median } from '../harness/index.js'

const ROUNDS = 3
// This build of the compiler has no `tsc` command to fight with the workspace's own.
const tsc = createRequire(import.meta.url).resolve('@tsd/typescript/typescript/lib/tsc.js')

/** Each operation takes the result of the last, and the shapes keep changing so that few checks repeat. */
function matrixChain(operations: number): string {
  const lines = ["import { type Mat, mat } from '@shapewise/linalg'", 'const m0 = mat.zeros(2, 3)']
  let [rows, cols] = [2, 3]
  for (let i = 0; i < operations; i++) {
    const [last, size] = [`m${i}`, 2 + ((i * 7) % 97)]
    const steps: [code: string, rows: number, cols: number][] = [
      [`mul(${last}, mat.zeros(${cols}, ${size}))`, rows, size],
      [`add(${last}, ${last})`, rows, cols],
      [`hstack(${last}, ${last})`, rows, 2 * cols],
      [`scale(${last}, 2)`, rows, cols],
      [`transpose(${last})`, cols, rows],
    ]
    const [code, ...shape] = steps[i % steps.length]
    lines.push(`const m${i + 1} = mat.${code}`)
    ;[rows, cols] = shape
  }
  return [...lines, `export const result: Mat<${rows}, ${cols}> = m${operations}`].join('\n')
}

function wideStruct(fields: number): string {
  const kinds = Object.entries({ u8: 1, u32be: 4, f64le: 8, 'ascii(6)': 6, 'array(u8, 3)': 3 })
  const chosen = Array.from({ length: fields }, (_, i) => kinds[i % kinds.length])
  return `import { array, ascii, f64le, struct, u8, u32be } from '@shapewise/codec'
const Wide = struct({ ${chosen.map(([code], i) => `field${i}: ${code}`).join(', ')} })
export const size: ${chosen.reduce((sum, [, bytes]) => sum + bytes, 0)} = Wide.size
export const copy = (bytes: Uint8Array): Uint8Array => Wide.encode(Wide.decode(bytes))`
}

/** The programs state their final sizes, so a check that passes has worked every one of them out. */
function secondsToCheck(file: string): number {
  const flags = '--noEmit --strict --skipLibCheck --module nodenext --lib es2022 --types node'.split(' ')
  const start = performance.now()
  const { status, stdout } = spawnSync(process.execPath, [tsc, ...flags, file], { encoding: 'utf8' })
  if (status !== 0) throw new Error(stdout)
  return (performance.now() - start) / 1000
}

function addedSeconds(): number {
  // Inside the app, where the packages resolve by name.
  const folder = mkdtempSync(fileURLToPath(new URL('../../.check-', import.meta.url)))
  const [empty, full] = [join(folder, 'empty.ts'), join(folder, 'full.ts')]
  try {
    writeFileSync(empty, 'export {}')
    writeFileSync(full, `${matrixChain(500)}\n${wideStruct(100)}`)
    const added = Array.from({ length: ROUNDS }, () => secondsToCheck(full) - secondsToCheck(empty))
    return median(added)
  } finally {
    rmSync(folder, { recursive: true })
  }
}

export default (): Group[] => [
  group('dim', 'Start-up, memory and growth', [
    figure(
      'TypeScript 5.9: added by 500 chained matrix operations and a 100-field struct',
      's',
      addedSeconds,
    ),
  ]),
]
