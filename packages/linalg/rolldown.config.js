// Loading a module costs about half a millisecond, so the hundred source files ship as one chunk behind
// their entries. The declarations come from tsc.
import { defineConfig } from 'rolldown'
import manifest from './package.json' with { type: 'json' }

const entries = Object.values(manifest.exports).flatMap(
  (target) => target.default?.match(/^\.\/dist\/(.*)\.js$/)[1] ?? [],
)

export default defineConfig({
  input: Object.fromEntries(entries.map((entry) => [entry, `src/${entry}.ts`])),
  // `export * as vec` must stay as it is written: bundled, it would be an object that nothing can tree-shake.
  external: (id, importer) =>
    id.startsWith('@shapewise/') ||
    (/src[\\/]index\.ts$/.test(importer) && entries.includes(id.slice(2, -3))),
  makeAbsoluteExternalsRelative: false,
  output: {
    dir: 'dist',
    sourcemap: true,
    sourcemapExcludeSources: true,
    chunkFileNames: '[name].js',
    codeSplitting: { groups: [{ name: 'shared', test: (id) => !id.endsWith('index.ts') }] },
    comments: { annotation: true, jsdoc: false },
    minifyInternalExports: false,
  },
})
