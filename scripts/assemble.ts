// A git URL installs only the root package, so this gathers the built packages under `dist/`, where the
// root's `exports` offer them as `shapewise/linalg` and so on.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { packages, root } from './workspace.js'

const dist = join(root, 'dist')

rmSync(dist, { recursive: true, force: true })
for (const { id, folder } of packages) {
  cpSync(join(folder, 'dist'), join(dist, id), { recursive: true })
  cpSync(join(folder, 'src'), join(dist, id, 'src'), {
    recursive: true,
    filter: (path) => !/\.test|^testing$|^__snapshots__$/.test(basename(path)),
  })
  for (const notice of readdirSync(folder).filter((file) => file.startsWith('NOTICE'))) {
    cpSync(join(folder, notice), join(dist, id, notice))
  }
}

function rewrite(path: string, pattern: RegExp, replacement: string): void {
  writeFileSync(path, readFileSync(path, 'utf8').replace(pattern, replacement))
}

for (const file of readdirSync(dist, { recursive: true, encoding: 'utf8' })) {
  // Imports between the packages become references to the root package itself.
  if (/\.[jt]s$/.test(file)) rewrite(join(dist, file), /(['"])@shapewise\//g, '$1shapewise/')
  // The sources that the maps point to now lie inside each package's folder, one level nearer.
  if (file.endsWith('.map')) rewrite(join(dist, file), /\.\.\/src\//g, 'src/')
}
