import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { PACKAGE, render } from './unrolled/frame.js'
import { templates } from './unrolled/templates.js'

test.for(templates)('$path is what `npm run unroll` writes', (template) => {
  expect(readFileSync(new URL(template.path, PACKAGE), 'utf8')).toBe(render(template))
})
