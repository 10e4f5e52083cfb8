// Loading a module costs about half a millisecond, so the source ships as one file.
import { defineConfig } from 'rolldown'

export default defineConfig({
  input: 'src/index.ts',
  external: /^@shapewise\//,
  output: {
    dir: 'dist',
    sourcemap: true,
    sourcemapExcludeSources: true,
    comments: { annotation: true, jsdoc: false },
  },
})
