// Bundles a program as a user's bundler would.
import { gzipSync } from 'node:zlib'
import { build } from 'vite'

/** The size of a program with all that it imports, minified and gzipped, in kB of 1,000 bytes. */
export async function bundledSize(source: string): Promise<number> {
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
  const code = result.output.map((file) => (file.type === 'chunk' ? file.code : '')).join('')
  return gzipSync(code, { level: 9 }).length / 1000
}
