// The sizes that `npm run size` holds under their ceilings, so that the published ones come from the same script.
import { spawnSync } from 'node:child_process'
import { figure, type Group, group } from '../harness/index.js'

const ROOT = new URL('../../../../', import.meta.url)

function kilobytesOf(program: string): number {
  const args = ['--import', 'tsx', 'scripts/bundle-size.ts', program]
  // The exit status says whether the ceiling holds, which is for the tests to judge.
  const { stdout, stderr } = spawnSync(process.execPath, args, { cwd: ROOT, encoding: 'utf8' })
  const size = stdout.match(/: ([\d.]+) kB/)?.[1]
  if (!size) throw new Error(`scripts/bundle-size.ts gave no size for "${program}"\n${stderr}`)
  return Number(size)
}

const PROGRAMS = ['vec.add alone', 'a camera', 'all of linalg', 'a struct with an array and a string']

export default (): Group[] => [
  group(
    'linalg',
    'Bundles, minified and gzipped',
    PROGRAMS.map((name) => figure(name, 'kB', () => kilobytesOf(name))),
  ),
]
