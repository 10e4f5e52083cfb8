// Loading a module costs about half a millisecond, so the source ships as one chunk behind its entries.
import { defineConfig } from 'rolldown'

export default defineConfig({
  input: ['src/index.ts', 'src/internal.ts'],
  external: /^(@shapewise\/|node:)/,
  output: {
    dir: 'dist',
    chunkFileNames: 'shared.js',
    comments: { annotation: true, jsdoc: false },
    minifyInternalExports: false,
  },
})
