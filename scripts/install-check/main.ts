// Installs Shapewise as its users do, in a folder outside the checkout.
import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { packages, root, SCOPE } from '../workspace.js'
import { compile, compilerDependencies, otherSettings, settings } from './compilers.js'
import { checkBridges, checkJest, checkMaps, otherTools } from './other-tools.js'
import { addProgram, createProject, expectOutput, npm } from './project.js'
import { checkAlone, pack } from './tarballs.js'

const scratch = mkdtempSync(join(tmpdir(), 'shapewise-install-'))

function checkTogether(folder: string, prefix: string, compilerSettings: object[]): void {
  for (const { id } of packages) {
    addProgram(folder, id, prefix)
    for (const file of [`${id}.mjs`, `${id}.cjs`]) expectOutput(folder, id, file)
  }
  const files = packages.map(({ id }) => `${id}.ts`)
  for (const setting of compilerSettings) compile(folder, files, setting)
  checkMaps(join(folder, 'node_modules', prefix))
  console.log(
    `${basename(folder)}: every package runs, has its maps, and type-checks on TypeScript 5.9, 6 and 7`,
  )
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
  console.log(`${subject.manifest.name}: passes publint and attw; works on its own`)
}

const fromTarballs = createProject(join(scratch, 'tarballs'), {
  devDependencies: { ...compilerDependencies, ...otherTools },
})
// This is the way that the README leads with.
npm(root, 'run', 'install-into', '--', fromTarballs)
checkTogether(fromTarballs, SCOPE, settings)
checkBridges(fromTarballs)
checkJest(fromTarballs)
console.log(
  'other tools: the documented bridges compile and run, and Jest passes as CommonJS and as ES modules',
)

const fromGit = createProject(join(scratch, 'git'), {
  dependencies: { shapewise: snapshot() },
  devDependencies: compilerDependencies,
})
checkTogether(fromGit, 'shapewise/', otherSettings)

// After a failure the folder stays, to look into.
rmSync(scratch, { recursive: true })
