// Usage: npm run install-into -- <folder> [package ...]
// Installs the built packages into a project under their own names, from tarballs that stay in that project.
import { execFileSync } from 'node:child_process'
import { existsSync, mkdirSync, writeFileSync } from 'node:fs'
import { join, resolve, sep } from 'node:path'
import { type Package, packages, root, SCOPE, withDependencies } from './workspace.js'

function fail(problem: string): never {
  console.error(`${problem}\nUsage: npm run install-into -- <folder> [package ...]`)
  process.exit(1)
}

function npm(folder: string, ...args: string[]): string {
  const cli = process.env.npm_execpath ?? fail('This script runs through npm.')
  // Without a prefix, npm would look for a project in the folders above, or take the one that started this script.
  return execFileSync(process.execPath, [cli, ...args, '--prefix', folder], {
    cwd: folder,
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
  })
}

function packageNamed(name: string): Package {
  const found = packages.find(({ id }) => name === id || name === SCOPE + id)
  return found ?? fail(`There is no package "${name}". There are ${packages.map(({ id }) => id).join(', ')}.`)
}

const [folder, ...names] = process.argv.slice(2)
if (!folder) fail('Name the folder of your project.')
const project = resolve(process.env.INIT_CWD ?? '.', folder)
if ((project + sep).startsWith(root)) fail(`${project} is inside this repository. Name a folder outside it.`)
const chosen = names.length > 0 ? [...new Set(names.map(packageNamed).flatMap(withDependencies))] : packages

const vendor = join(project, 'vendor', 'shapewise')
mkdirSync(vendor, { recursive: true })
const manifest = join(project, 'package.json')
if (!existsSync(manifest)) writeFileSync(manifest, '{\n  "private": true,\n  "type": "module"\n}\n')

const workspaces = chosen.map(({ manifest: { name } }) => `--workspace=${name}`)
const packed: { filename: string }[] = JSON.parse(
  npm(root, 'pack', '--json', '--pack-destination', vendor, ...workspaces),
)
// In one command, so that each package finds its siblings here and does not ask the registry for them.
// Without the flag, npm would remove the project's dev dependencies wherever NODE_ENV is production.
npm(project, 'install', '--include=dev', ...packed.map(({ filename }) => join(vendor, filename)))
console.log(`Installed ${chosen.map(({ manifest: { name } }) => name).join(', ')} in ${project}.`)
