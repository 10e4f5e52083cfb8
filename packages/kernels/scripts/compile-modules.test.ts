import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'
import { packages } from '../../../scripts/workspace.js'

const script = fileURLToPath(new URL('compile-modules.js', import.meta.url))
const owners = packages.filter(({ folder }) => existsSync(join(folder, 'assembly/modules')))

test.for(owners)('the modules that $id embeds are what `npm run modules` compiles', ({ folder }) => {
  const { status, stderr } = spawnSync(process.execPath, [script, '--check'], {
    cwd: folder,
    encoding: 'utf8',
  })
  expect(status, stderr).toBe(0)
})
