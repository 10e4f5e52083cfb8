// A git URL installs only the root package, so its manifest must offer every entry of the packages and name all
// that they need. This checks that it does. `--write` updates it.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { entriesOf, packages, readManifest, root, SCOPE } from './workspace.js'

/** Native code, which only `useBlas` loads. Whoever wants that installs it. */
const OPTIONAL = ['koffi']

const exports = packages.flatMap((subject) =>
  entriesOf(subject).map((entry) => {
    const moved = (path: string): string => path.replace('./dist/', `./dist/${subject.id}/`)
    return [`./${subject.id}${entry.subpath}`, { types: moved(entry.types), default: moved(entry.default) }]
  }),
)

const thirdParty = packages
  .flatMap(({ manifest }) => Object.entries(manifest.dependencies ?? {}))
  .filter(([name]) => !name.startsWith(SCOPE))

const manifest = readManifest(root)
const expected = {
  ...manifest,
  exports: { ...Object.fromEntries(exports), './package.json': './package.json' },
  dependencies: Object.fromEntries(thirdParty.filter(([name]) => !OPTIONAL.includes(name))),
  peerDependencies: Object.fromEntries(thirdParty.filter(([name]) => OPTIONAL.includes(name))),
  peerDependenciesMeta: Object.fromEntries(OPTIONAL.map((name) => [name, { optional: true }])),
}

if (process.argv.includes('--write'))
  writeFileSync(join(root, 'package.json'), `${JSON.stringify(expected, null, 2)}\n`)
else if (JSON.stringify(manifest) !== JSON.stringify(expected)) {
  console.error("The root package.json differs from the packages' own. Run `npm run api`.")
  process.exitCode = 1
}
