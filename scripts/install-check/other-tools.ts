// What docs/guide/other-tools.md promises, against the real libraries and Jest.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { packages, root, SCOPE } from '../workspace.js'
import { compile, inBrowser } from './compilers.js'
import { addSource, expectOutput, node } from './project.js'

export const otherTools: Record<string, string> = {
  '@babel/core': '7',
  '@babel/preset-env': '7',
  '@types/three': '*',
  '@webgpu/types': '*',
  'gl-matrix': '3',
  jest: '30',
  three: '*',
}

const guide = readFileSync(join(root, 'docs/guide/other-tools.md'), 'utf8')

function blocksOf(language: string): string[] {
  const fenced = new RegExp(`^\`\`\`(?:${language})\\n(.*?)^\`\`\``, 'gms')
  const blocks = Array.from(guide.matchAll(fenced), ([, code]) => code)
  if (blocks.length === 0) throw new Error(`the guide has no ${language} example`)
  return blocks
}

/** Compiles each example as TypeScript, and runs those that say what they print. */
export function checkBridges(folder: string): void {
  const files = blocksOf('ts|js').map((code, i) => {
    const id = `bridge${i}`
    addSource(folder, id, code)
    if (code.includes('// =>')) expectOutput(folder, id, `${id}.mjs`)
    return `${id}.ts`
  })
  // Newer compilers declare WebGPU themselves, so their declarations and the package's overlap.
  compile(folder, files, {
    ...inBrowser,
    lib: ['es2022', 'dom', 'dom.iterable'],
    types: ['@webgpu/types'],
    skipLibCheck: true,
  })
}

/** Runs one test file as a CommonJS project with the documented setting, and as an ES module with none. */
export function checkJest(folder: string): void {
  const imports = packages.map(({ id }) => `import '${SCOPE}${id}'\n`).join('')
  const source = imports + readFileSync(new URL('consumer/jest.js', import.meta.url), 'utf8')
  const babel = { presets: [['@babel/preset-env', { targets: { node: 'current' } }]] }
  const projects = [
    { type: 'commonjs', jest: JSON.parse(blocksOf('json')[0]), flags: [] },
    { type: 'module', jest: { transform: {} }, flags: ['--experimental-vm-modules'] },
  ]
  for (const { type, jest, flags } of projects) {
    const project = join(folder, `jest-${type}`)
    mkdirSync(project)
    writeFileSync(join(project, 'package.json'), JSON.stringify({ type, jest }))
    writeFileSync(join(project, 'babel.config.json'), JSON.stringify(babel))
    writeFileSync(join(project, 'shapewise.test.js'), source)
    node(project, ...flags, '../node_modules/jest/bin/jest.js', '--runInBand')
  }
}

/** Every entry and bundled chunk under `installed` has a map, whose sources were installed too. */
export function checkMaps(installed: string): void {
  for (const file of readdirSync(installed, { recursive: true, encoding: 'utf8' })) {
    if (!/^(index|shared)\.(js|d\.ts)$/.test(basename(file))) continue
    const path = join(installed, file)
    // A bundled entry that only passes names on has no code to map.
    if (file.endsWith('.js') && !readFileSync(path, 'utf8').includes('function ')) continue
    const { sources }: { sources: string[] } = JSON.parse(readFileSync(`${path}.map`, 'utf8'))
    const missing = sources.filter((source) => !existsSync(join(dirname(path), source)))
    if (missing.length > 0) throw new Error(`${path}.map points to files that are not there: ${missing}`)
  }
}
