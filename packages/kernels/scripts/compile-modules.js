// Usage: compile-modules.js [--check] [name ...]
// In the package that it is run from, compiles each assembly/modules/<name>.ts and embeds it in
// src/modules/<name>.generated.ts. With `--check` it writes nothing, and fails if such a file is out of date.
// Plain JavaScript, because a TypeScript loader would spend ten seconds on the compiler's own source.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { basename } from 'node:path'
import asc from 'assemblyscript/asc'

const baseDir = process.cwd()
// A memory import that states a maximum differs from a shared one in a single byte.
const MEMORY = '--importMemory --noExportMemory --maximumMemory 32768'
const FLAGS = `-O3 --enable simd,threads --runtime stub --noAssert ${MEMORY}`.split(' ')
/** The most that Chrome before 115 compiles synchronously on its main thread. */
const MAX_MODULE_BYTES = 4096
/** Only `useThreads` compiles this one, and it reports a refusal. */
const UNLIMITED = 'assembly/modules/pool.ts'

async function compile(entry) {
  let binary
  const { error, stderr } = await asc.main([entry, '--baseDir', baseDir, '--outFile', 'out.wasm', ...FLAGS], {
    writeFile(_name, contents) {
      if (typeof contents !== 'string') binary = contents
    },
  })
  if (error || !binary) throw new Error(`${entry} does not compile\n${stderr}`)
  if (binary.length > MAX_MODULE_BYTES && entry !== UNLIMITED) {
    throw new Error(`${entry} takes ${binary.length} bytes of ${MAX_MODULE_BYTES}: split it in two`)
  }
  // Hex keeps repeated bytes alike, so it gzips a quarter smaller than base64.
  return Buffer.from(binary).toString('hex')
}

const named = process.argv.slice(2).filter((arg) => arg !== '--check')
const all = readdirSync('assembly/modules').map((file) => basename(file, '.ts'))

for (const name of named.length > 0 ? named : all) {
  const entry = `assembly/modules/${name}.ts`
  const target = `src/modules/${name}.generated.ts`
  const source = `// Generated from ${entry}. Do not edit: run \`npm run modules\`.

export const ${name.toUpperCase().replaceAll('-', '_')}_MODULE: string =
  '${await compile(entry)}'
`
  if (!process.argv.includes('--check')) writeFileSync(target, source)
  else if (!existsSync(target) || readFileSync(target, 'utf8') !== source) {
    console.error(`The embedded module differs from ${entry}. Run \`npm run modules\`.`)
    process.exitCode = 1
  }
}
