// Compiles assembly/ and embeds the modules in src/kernels/binaries.generated.ts.
// With `--check` it writes nothing, and fails if that file is out of date.
// Plain JavaScript, because a TypeScript loader would spend ten seconds on the compiler's own source.
import { readFileSync, writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import asc from 'assemblyscript/asc'

const TARGET = new URL('../src/kernels/binaries.generated.ts', import.meta.url)
const FLAGS = '-O3 --enable simd --runtime stub --importMemory --noExportMemory --noAssert'.split(' ')

async function compile(entry) {
  const baseDir = fileURLToPath(new URL('../assembly', import.meta.url))
  let binary
  const { error, stderr } = await asc.main([entry, '--baseDir', baseDir, '--outFile', 'out.wasm', ...FLAGS], {
    writeFile(_name, contents) {
      if (typeof contents !== 'string') binary = contents
    },
  })
  if (error || !binary) throw new Error(`${entry} does not compile\n${stderr}`)
  // Hex keeps repeated bytes alike, so it gzips a quarter smaller than base64.
  return Buffer.from(binary).toString('hex')
}

const source = `// Generated from assembly/ by scripts/compile-kernels.js. Do not edit: run \`npm run kernels\`.

export const PRODUCT_MODULE: string =
  '${await compile('product.ts')}'

export const APPLY_MODULE: string =
  '${await compile('apply.ts')}'

export const FACTOR_MODULE: string =
  '${await compile('factor.ts')}'
`

if (!process.argv.includes('--check')) writeFileSync(TARGET, source)
else if (readFileSync(TARGET, 'utf8') !== source) {
  console.error('The embedded kernels differ from assembly/. Run `npm run kernels` in packages/linalg.')
  process.exitCode = 1
}
