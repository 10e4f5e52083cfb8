// Loading a module costs about half a millisecond, so the source files ship as two entries and one chunk.
// The declarations come from tsc.
import { defineConfig } from 'rolldown'

export default defineConfig({
  input: ['src/index.ts', 'src/internal.ts'],
  output: {
    dir: 'dist',
    sourcemap: true,
    sourcemapExcludeSources: true,
    chunkFileNames: '[name].js',
    codeSplitting: { groups: [{ name: 'shared', test: /checks|errors/ }] },
    minifyInternalExports: false,
  },
})
