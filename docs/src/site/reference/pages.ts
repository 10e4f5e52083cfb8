// Lays the reference out in pages: one for each module, and one for each task of a large module.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import type { DefaultTheme } from 'vitepress'
import { docs } from '../../folder.js'
import { type Resolve, toMarkdown } from './comments.js'
import { entryOf } from './entries.js'
import { type Export, type Module, readModules } from './modules.js'
import { type Task, tasksOf } from './tasks.js'

const MOST_ON_A_PAGE = 64

/** The order in which a reader meets the packages. Any other comes last. */
const ORDER = ['linalg', 'tensor', 'sparse', 'codec', 'collections', 'color', 'io', 'dim', 'kernels', 'blas']

const KEY =
  'Each entry shows a simplified signature, in which a single capital letter is a size or a type that the ' +
  'compiler infers, and `…` is one that it works out. The full declaration is folded below it, and ' +
  '[reading the signatures](/sizes.md#reading-the-signatures) explains its helper types.'

const packageOf = ({ id }: Module): string => id.split('/')[0]
const rank = (module: Module): number => ORDER.indexOf(packageOf(module)) + 1 || ORDER.length + 1
const slug = ({ title }: Task): string => title.toLowerCase().replace(/\W+/g, '-')
const anchor = ({ name }: Export): string => name.slice(name.indexOf('.') + 1)
const isSplit = ({ exports }: Module): boolean => exports.length > MOST_ON_A_PAGE
const indexOf = ({ id }: Module): string => `/api/${id}/index.md`
const pageOf = (module: Module, task: Task): string =>
  isSplit(module) ? `/api/${module.id}/${slug(task)}.md` : indexOf(module)

const modules = readModules().sort((a, b) => rank(a) - rank(b) || a.id.localeCompare(b.id, 'en'))

const addresses = new Map(
  modules.flatMap((module) =>
    tasksOf(module).flatMap((task) =>
      task.exports.map((entry) => [entry, `${pageOf(module, task)}#${anchor(entry)}`] as const),
    ),
  ),
)

const family = (module: Module): Module[] => modules.filter((other) => packageOf(other) === packageOf(module))
const childrenOf = (module: Module): Module[] =>
  family(module).filter(({ id }) => id.startsWith(`${module.id}/`))

/** A name is looked for in its own module, then in its package, and then in `dim`, which all of them build on. */
function resolverFor(module: Module): Resolve {
  const scope = [...family(module), ...modules.filter(({ id }) => id === 'dim')].flatMap(
    ({ exports, borrowed }) => [...exports, ...borrowed],
  )
  return (name) => {
    const found =
      module.exports.find((entry) => anchor(entry) === name) ?? scope.find((entry) => entry.name === name)
    return found && addresses.get(found)
  }
}

function write(address: string, parts: readonly string[]): void {
  const path = join(docs, address)
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, `${parts.filter(Boolean).join('\n\n')}\n`)
}

function links(exports: readonly Export[]): string {
  return exports.map((entry) => `[\`${anchor(entry)}\`](${addresses.get(entry)})`).join(', ')
}

function contents(listed: readonly Module[]): string {
  const summary = (module: Module): string => toMarkdown(module.summary, resolverFor(module))[0]
  return listed
    .map((module) => [`- [${module.title}](${indexOf(module)})`, summary(module)].filter(Boolean).join(': '))
    .join('\n')
}

function writeModule(module: Module): void {
  const resolve = resolverFor(module)
  const tasks = tasksOf(module)
  const entries = ({ exports }: Task, level: string): string[] =>
    exports.flatMap((entry) => [`${level} ${entry.name} {#${anchor(entry)}}`, entryOf(entry, resolve)])

  write(indexOf(module), [
    `# ${module.title} {#top}`,
    toMarkdown(module.summary, resolve)[0],
    module.usage,
    contents(childrenOf(module)),
    ...tasks.flatMap((task) => [
      `## ${task.title} {#task-${slug(task)}}`,
      links(task.exports),
      ...(isSplit(module) ? [] : entries(task, '###')),
    ]),
    module.borrowed.length > 0 ? `## Also exported\n\n${links(module.borrowed)}` : '',
  ])
  for (const task of isSplit(module) ? tasks : []) {
    const heading = `# ${module.title}: ${task.title} {#top}`
    write(pageOf(module, task), [heading, module.usage, links(task.exports), ...entries(task, '##')])
  }
}

function sidebarItem(module: Module): DefaultTheme.SidebarItem {
  const tasks = isSplit(module) ? tasksOf(module) : []
  const items = [
    ...tasks.map((task) => ({ text: task.title, link: pageOf(module, task) })),
    ...childrenOf(module).map(sidebarItem),
  ]
  return { text: module.title, link: indexOf(module), ...(items.length > 0 && { items }) }
}

export function writeReference(): void {
  rmSync(join(docs, 'api'), { recursive: true, force: true })
  const packages = modules.filter(({ id }) => !id.includes('/'))
  for (const module of modules) writeModule(module)
  write('/api/index.md', ['# API reference', contents(packages), KEY])
  write('/api/sidebar.json', [JSON.stringify(packages.map(sidebarItem))])
}
