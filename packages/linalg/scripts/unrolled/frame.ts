// What every template is made of, and how its text becomes a source file.
import { execFileSync } from 'node:child_process'
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'

/** One generated file. */
export interface Template {
  /** Where it goes, from the package's folder. The name ends in `.generated.ts`. */
  readonly path: string
  /** Its code, in any layout: the formatter runs afterwards. */
  readonly source: string
}

/** The sizes that are unrolled. */
export const SIZES = [2, 3, 4] as const

/**
 * The kinds of array that get a copy of each kernel. An engine compiles a function for the kinds that it has
 * seen there, so a shared kernel would slow down as soon as a program used a second kind.
 */
export const STORAGES = [
  { suffix: 'Plain', type: 'number[]' },
  { suffix: 'Float32', type: 'Float32Array' },
] as const

export const PACKAGE = new URL('../../', import.meta.url)

/** `piece(0)` to `piece(count - 1)`, joined. */
export function repeat(count: number, piece: (index: number) => string, separator = '\n'): string {
  return Array.from({ length: count }, (_, index) => piece(index)).join(separator)
}

/** Reads an array into the constants `a0`, `a1` and so on, after which `out` may overwrite it. */
export function readAll(array: string, length: number): string {
  return repeat(length, (i) => `const ${array}${i} = ${array}[${i}]`)
}

/** A test that an expression is this kind of array. It reads no property, so it stays quick on any kind. */
export function isKind(type: string, value: string): string {
  return type === 'number[]' ? `Array.isArray(${value})` : `${value} instanceof ${type}`
}

/**
 * A new plain array to be overwritten. It holds fractions, because the engine would store whole numbers in
 * another form, and convert the array at the first fraction written to it.
 */
export function blank(length: number): string {
  return `[${repeat(length, () => '0.5', ', ')}]`
}

/** The whole text of a template's file, marked as generated and formatted. */
export function render({ path, source }: Template): string {
  const biome = createRequire(import.meta.url).resolve('@biomejs/biome/bin/biome')
  return execFileSync(process.execPath, [biome, 'format', `--stdin-file-path=${path}`], {
    cwd: fileURLToPath(PACKAGE),
    input: `// Generated from scripts/unrolled/. Do not edit: run \`npm run unroll\`.\n${source}`,
    encoding: 'utf8',
  })
}
