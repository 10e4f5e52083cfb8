import { expect, test } from 'vitest'
import { collectExamples } from './collect.js'
import { compileTogether } from './compile.js'
import { verify } from './verify.js'

const examples = collectExamples()
const errorsOf = compileTogether(examples)

test.for([/^README\.md/, /^docs\/guide\//, /^packages\/dim\/README\.md/, /^packages\/dim\/src\//])(
  'there are examples in %s',
  (place) => expect(examples.map(({ name }) => name)).toContainEqual(expect.stringMatching(place)),
)

for (const example of examples) test(example.name, () => verify(example.code, errorsOf(example)))
