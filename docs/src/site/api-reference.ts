import { execFileSync } from 'node:child_process'
import { createRequire } from 'node:module'
import { basename, dirname, join } from 'node:path'
import { Application, Converter, type TypeDocOptions } from 'typedoc'
import { MarkdownPageEvent, type PluginOptions } from 'typedoc-plugin-markdown'
import { packages, withDependencies } from '../../../scripts/workspace.js'
import { docs } from '../folder.js'
import { withoutRepeats } from './api-repeats.js'
import { keepWrittenTypes } from './written-types.js'

/** Dependencies come first, so that a class that several packages export is described where it is defined. */
const ordered = [...new Set(packages.flatMap(withDependencies))]

const options: TypeDocOptions & PluginOptions & { docsRoot: string } = {
  name: 'API reference',
  plugin: ['typedoc-plugin-markdown', 'typedoc-vitepress-theme'],
  tsconfig: join(docs, 'src/site/tsconfig.api.json'),
  // The declarations are what users get, and they resolve each other as they do for users.
  entryPoints: ordered.map(({ folder }) => join(folder, 'dist/index.d.ts').replaceAll('\\', '/')),
  out: join(docs, 'api'),
  docsRoot: docs,
  router: 'module',
  readme: 'none',
  disableSources: true,
  excludeExternals: true,
  excludeInternal: true,
  groupOrder: ['Namespaces', 'Functions', 'Variables', 'Classes', 'Interfaces', 'Type Aliases', '*'],
  // Helper types that appear in signatures are left unexported on purpose.
  validation: { notExported: false },
  logLevel: 'Warn',
  useCodeBlocks: true,
  expandParameters: true,
  expandObjects: true,
  sanitizeComments: true,
  hideBreadcrumbs: true,
  interfacePropertiesFormat: 'table',
  classPropertiesFormat: 'table',
  typeDeclarationFormat: 'table',
  parametersFormat: 'table',
  tableColumnSettings: { hideDefaults: true, hideInherited: true, hideModifiers: true, hideOverrides: true },
  pageTitleTemplates: { module: '{name}' },
}

const HELPER_TYPES = /\b(?:Returned|StoredIn|Source)<|`Stated`/
const KEY =
  'The helper types below are explained in [reading the signatures](/sizes.md#reading-the-signatures).'

/** Helper types have no entry of their own, so a page that shows them says where they are explained. */
function withKey(page: string): string {
  return HELPER_TYPES.test(page) ? page.replace(/^## /m, `${KEY}\n\n## `) : page
}

/** TypeDoc leaves a long signature on one line. The formatter breaks it to fit the page. */
function wrapSignatures(): void {
  const biome = createRequire(import.meta.url).resolve('@biomejs/biome/bin/biome')
  const flags = ['--write', '--vcs-enabled=false', '--line-width=76']
  execFileSync(process.execPath, [biome, 'format', ...flags, 'api'], { cwd: docs, stdio: 'pipe' })
}

/** Writes a page for each package and namespace, from the TSDoc of their exports. */
export async function writeApiReference(): Promise<void> {
  const app = await Application.bootstrapWithPlugins(options)
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    for (const module of project.children ?? []) module.name = basename(dirname(module.name))
  })
  keepWrittenTypes(app.converter)
  app.renderer.on(MarkdownPageEvent.END, (page) => {
    page.contents = page.contents && withKey(withoutRepeats(page.contents))
  })
  const project = await app.convert()
  if (project) await app.generateOutputs(project)
  if (!project || app.logger.hasErrors()) throw new Error('The API reference could not be generated.')
  wrapSignatures()
}
