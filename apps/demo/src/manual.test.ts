import { expect, test } from 'vitest'
import { findManual } from './manual.js'

test('the manual is one folder up, wherever the site is served', () => {
  for (const path of ['/demo/', '/shapewise/demo/', '/demo/index.html']) expect(findManual(path)).toBe('../')
  for (const path of ['/', '/index.html', '/my-demo/']) expect(findManual(path)).toBeUndefined()
})
