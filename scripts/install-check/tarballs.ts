// Each package from its own tarball, with nothing beside it but what it declares.
import { join } from 'node:path'
import { build } from 'vite'
import { entriesOf, type Package, root, withDependencies } from '../workspace.js'
import { addProgram, createProject, expectOutput, node, npm } from './project.js'

export type Tarballs = ReadonlyMap<Package, string>

/** The one package that has no place in a bundle for browsers. */
const NODE_ONLY = 'blas'

export function pack(subject: Package, destination: string): string {
  const [{ filename }] = JSON.parse(npm(subject.folder, 'pack', '--json', '--pack-destination', destination))
  const tarball = join(destination, filename)
  npm(root, 'exec', '--', 'publint', 'run', tarball, '--strict')
  npm(root, 'exec', '--', 'attw', tarball, '--profile', 'esm-only')
  return tarball
}

function specifiers(subjects: readonly Package[], tarballs: Tarballs): Record<string, string> {
  return Object.fromEntries(
    subjects.map((subject) => [subject.manifest.name, `file:${tarballs.get(subject)}`]),
  )
}

export async function checkAlone(subject: Package, tarballs: Tarballs, scratch: string): Promise<void> {
  const { id, manifest } = subject
  const folder = createProject(join(scratch, id), {
    dependencies: specifiers([subject], tarballs),
    // An override installs nothing: it only says where a declared dependency comes from.
    overrides: specifiers(withDependencies(subject), tarballs),
  })
  for (const { subpath } of entriesOf(subject)) {
    node(folder, '--input-type=commonjs', '--eval', `require('${manifest.name}${subpath}')`)
  }
  addProgram(folder, id)
  for (const file of [`${id}.mjs`, `${id}.cjs`]) expectOutput(folder, id, file)
  if (id === NODE_ONLY) return
  await build({
    root: folder,
    configFile: false,
    logLevel: 'error',
    build: { rolldownOptions: { input: join(folder, `${id}.ts`), output: { entryFileNames: 'bundle.js' } } },
  })
  expectOutput(folder, id, 'dist/bundle.js')
}
