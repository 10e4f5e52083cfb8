import { expect, test } from 'vitest'
import { publicFunctions } from './public-functions.js'

const functions = publicFunctions()

test('functions are found at the top level, in namespaces and as constants', () => {
  const names = functions.map(({ id, name }) => `${id} ${name}`)
  expect(names).toEqual(expect.arrayContaining(['linalg solve', 'linalg mat.mul', 'tensor sqrt']))
})

for (const id of new Set(functions.map(({ id }) => id))) {
  const own = functions.filter((each) => each.id === id)
  const without = own.filter(({ hasExample }) => !hasExample).map(({ name }) => name)
  test(`most functions of ${id} have an example: ${own.length - without.length} of ${own.length}`, () => {
    expect(without.length, `These have none: ${without.join(', ')}`).toBeLessThan(own.length / 2)
  })
}
