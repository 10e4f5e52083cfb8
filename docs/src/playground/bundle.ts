// Bundles the two workers ahead of VitePress, whose own bundler is slow on the TypeScript compiler.
import { readFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { type BuildOptions, build, type Plugin } from 'esbuild'
import ts from 'typescript'
import { packages, publicEntriesOf, root } from '../../../scripts/workspace.js'
import { docs } from '../folder.js'
import { playgroundOptions } from './compiler-options.js'

/** All but the one that calls native code. */
const forBrowsers = packages.filter(({ id }) => id !== 'blas')

const entries = forBrowsers.flatMap((subject) =>
  publicEntriesOf(subject).map(({ subpath, types }) => ({
    specifier: subject.manifest.name + subpath,
    types: join(subject.folder, types),
  })),
)

/** Every file that the compiler reads for our packages, laid out as in a project that has installed them. */
function declarations(): Record<string, string> {
  const program = ts.createProgram(
    entries.map(({ types }) => types),
    playgroundOptions,
  )
  const manifests = forBrowsers.map(({ folder }) => join(folder, 'package.json'))
  const paths = [...manifests, ...program.getSourceFiles().map(({ fileName }) => fileName)]
  const installed = (path: string): string =>
    `/${relative(root, path).replaceAll('\\', '/')}`
      .replace(/^\/packages\//, '/node_modules/@shapewise/')
      .replace(/^.*\/typescript\/lib\//, '/')
  return Object.fromEntries(paths.map((path) => [installed(path), readFileSync(path, 'utf8')]))
}

function modules(): string {
  const imports = entries.map(({ specifier }, n) => `import * as module${n} from '${specifier}'`)
  const pairs = entries.map(({ specifier }, n) => `['${specifier}', module${n}]`)
  return `${imports.join('\n')}\nexport default new Map([${pairs}])`
}

const virtualModules: Plugin = {
  name: 'virtual-modules',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^virtual:/ }, ({ path }) => ({ path, namespace: 'virtual' }))
    onLoad({ filter: /^virtual:modules$/ }, () => ({ contents: modules(), resolveDir: docs }))
    onLoad({ filter: /^virtual:declarations$/ }, () => ({
      contents: JSON.stringify(declarations()),
      loader: 'json',
    }))
  },
}

const shared: BuildOptions = {
  absWorkingDir: join(docs, 'src/playground'),
  outdir: 'generated',
  bundle: true,
  minify: true,
  target: 'es2022',
  plugins: [virtualModules],
}

export async function bundleWorkers(): Promise<void> {
  await Promise.all([
    // @typescript/vfs asks for these modules only where it reads a disk.
    build({ ...shared, entryPoints: ['checker.ts'], external: ['fs', 'path'] }),
    // A program prints the names of our classes.
    build({ ...shared, entryPoints: ['runner.ts'], minify: false }),
  ])
}
