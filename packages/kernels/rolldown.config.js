// Loading a module costs about half a millisecond, so the source ships as one chunk behind its entries. Only
// the threads stay apart, since most programs never load them.
import { defineConfig } from 'rolldown'

export default defineConfig({
  input: ['src/index.ts', 'src/internal.ts', 'src/threads.ts'],
  external: /^(@shapewise\/|node:)/,
  output: {
    dir: 'dist',
    sourcemap: true,
    sourcemapExcludeSources: true,
    chunkFileNames: '[name].js',
    codeSplitting: {
      groups: [
        {
          name: 'shared',
          test: (id) => !/threads|pool|index\.ts$|internal\.ts$/.test(id.slice(import.meta.dirname.length)),
        },
      ],
    },
    comments: { annotation: true, jsdoc: false },
    minifyInternalExports: false,
  },
})
