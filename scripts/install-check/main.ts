// Installs Shapewise as its users do, in a folder outside the checkout.
import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { packages, root, SCOPE } from '../workspace.js'
import { checkTypes, compilerDependencies } from './compilers.js'
import { addProgram, createProject, expectOutput } from './project.js'
import { checkAlone, pack, specifiers } from './tarballs.js'

const scratch = mkdtempSync(join(tmpdir(), 'shapewise-install-'))

function checkTogether(name: string, dependencies: Record<string, string>, prefix: string): void {
  const folder = createProject(join(scratch, name), { dependencies, devDependencies: compilerDependencies })
  for (const { id } of packages) {
    addProgram(folder, id, prefix)
    for (const file of [`${id}.mjs`, `${id}.cjs`]) expectOutput(folder, id, file)
  }
  checkTypes(folder)
  console.log(`${name}: every package runs, and type-checks on TypeScript 5.9, 6 and 7`)
}

/** The URL of a new repository that holds the working tree, with its uncommitted changes. */
function snapshot(): string {
  const repository = join(scratch, 'shapewise.git')
  const git = (...args: string[]): unknown =>
    execFileSync('git', ['--git-dir', repository, '--work-tree', root, ...args], { cwd: root })
  execFileSync('git', ['init', '--quiet', '--bare', repository])
  git('add', '--all')
  git('-c', 'user.name=Shapewise', '-c', 'user.email=', 'commit', '--no-gpg-sign', '--message=Snapshot')
  return `git+${pathToFileURL(repository).href}`
}

const tarballs = new Map(packages.map((subject) => [subject, pack(subject, scratch)]))
for (const subject of packages) {
  await checkAlone(subject, tarballs, scratch)
  console.log(`${subject.manifest.name}: passes publint and attw; works by import, by require and in Vite`)
}
checkTogether('tarballs', specifiers(packages, tarballs), SCOPE)
checkTogether('git', { shapewise: snapshot() }, 'shapewise/')

// After a failure the folder stays, to look into.
rmSync(scratch, { recursive: true })
