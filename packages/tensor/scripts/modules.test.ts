import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'

test('the embedded modules are what `npm run modules` compiles', { timeout: 180_000 }, () => {
  const script = fileURLToPath(new URL('../../kernels/scripts/compile-modules.js', import.meta.url))
  const { status, stderr } = spawnSync(process.execPath, [script, '--check'], { encoding: 'utf8' })
  expect(status, stderr).toBe(0)
})
