// What a user is told about a mistake, by the compiler and at run time.
import { beforeAll, expect, test } from 'vitest'
import * as tensor from '../index.js'
import { check } from '../testing/compiler.js'

/** Each mistake, with the words and the two sizes that both messages must have. */
const MISTAKES = [
  ['add(zeros([8, 2, 3]), zeros([5, 3]))', 'cannot broadcast axis -2', 2, 5],
  ['where(zeros([4], Uint8Array), zeros([3]), 0)', 'cannot broadcast axis -1', 3, 4],
  ['broadcastTo(zeros([2, 3]), [4, 3])', 'cannot broadcast axis -2', 2, 4],
  ['setSlice(zeros([2, 3]), [0], zeros([4]))', 'cannot broadcast axis -1', 4, 3],
  ['matmul(zeros([8, 2, 3]), zeros([4, 5]))', 'inner sizes differ on axes -1 and -2', 3, 4],
  ['matmul(zeros([8, 2, 3]), zeros([7, 3, 5]))', 'cannot broadcast axis -3', 8, 7],
  [`einsum('bij,bjk->bik', zeros([8, 2, 3]), zeros([8, 4, 5]))`, 'sizes differ for letter j', 3, 4],
  [`einsum('ij->i', zeros([8, 2, 3]))`, `numbers of letters in 'ij' and of axes differ`, 2, 3],
  [`einsum('ij,jk->ik', zeros([2, 3]))`, 'numbers of terms and of operands differ', 2, 1],
  ['concat([zeros([2, 3]), zeros([2, 4])], 0)', 'sizes differ on axis 1', 3, 4],
  ['stack([zeros([2, 3]), zeros([2, 3, 1])], 0)', 'numbers of axes differ', 2, 3],
  ['split(zeros([10]), 3, 0)', 'the parts do not cover axis 0', 10, 9],
  ['reshape(zeros([2, 3, 4]), [5, 5])', 'element counts differ', 24, 25],
  ['from([2, 2], [1, 2, 3])', 'element counts differ', 4, 3],
  ['squeeze(zeros([2, 3]), 1)', 'sizes differ on axis 1', 1, 3],
  ['sum(zeros([2, 3]), 4)', 'the axis is out of range for the number of axes', 4, 2],
  ['permute(zeros([2, 3, 4]), [1, 0])', 'numbers of axes differ', 3, 2],
  ['permute(zeros([2, 3]), [1, -1])', 'an axis is listed twice', 1, -1],
  ['get(zeros([2, 3]), [0, 5])', 'the index is out of range for the size of axis 1', 5, 3],
  ['slice(zeros([2, 3]), [{}, 5])', 'the index is out of range for the size of axis 1', 5, 3],
] as const

/** The same for sizes that are names or type parameters. */
const ABSTRACT = [
  ['add(named, transpose(named))', '"cannot broadcast axis -1", Dim<"time">, Dim<"batch">'],
  ['matmul(named, named)', '"inner sizes differ on axes -1 and -2", Dim<"time">, Dim<"batch">'],
  ['add(x, permute(x, [0, 2, 1]))', '"cannot broadcast axis -1", D, T'],
  ['matmul(x, x)', '"inner sizes differ on axes -1 and -2", D, T'],
  [`einsum('btd,bds->bts', x, x)`, '"sizes differ for letter d", D, T'],
  ['concat([x, permute(x, [1, 0, 2])], -1)', '"sizes differ on axis 0", B, T'],
]

const NAMES = Object.keys(tensor).join()
let messages: Map<string, string>

beforeAll(() => {
  messages = check(`import type { Dim } from '@shapewise/dim'
import { type Tensor, ${NAMES} } from './index.js'
function mistakes<B extends number, T extends number, D extends number>(
  x: Tensor<[B, T, D]>, named: Tensor<[Dim<'batch'>, Dim<'time'>]>) {
${[...MISTAKES, ...ABSTRACT].map(([source]) => source).join('\n')}
}`).messages
}, 180_000)

const opening = (source) => messages.get(source)?.split('\n').slice(0, 2).join('\n')

test.each(MISTAKES)('%s', (source, words, first, second) => {
  expect(opening(source)).toContain(`"${words}", ${first}, ${second}`)
  const run = () => new Function(`{ ${NAMES} }`, source)(tensor)
  expect(run).toThrow(tensor.DimensionError)
  expect(run).toThrow(`tensor.${source.split('(')[0]}: ${words}: ${first} and ${second}`)
})

test.each(ABSTRACT)('%s', (source, shown) => {
  expect(opening(source)).toContain(shown)
})

test('200 chained calls add under 80,000 instantiations, though no two turns have one shape', () => {
  const turn = (i) => {
    const [from, to] = [100 + i, 101 + i]
    return `const a${i} = t.matmul(x${i}, some<[${from}, ${to}]>())
const b${i} = t.add(a${i}, some<[${to}]>())
const c${i} = t.relu(b${i})
const d${i} = t.permute(c${i}, [0, 2, 1])
const e${i} = t.einsum('bdt,ts->bsd', d${i}, some<[16, 16]>())
const f${i} = t.softmax(e${i}, -1)
const g${i} = t.mean(f${i}, { axis: -1, keepDims: true })
const h${i} = t.sub(f${i}, g${i})
const i${i} = t.reshape(h${i}, [128, ${to}])
const x${i + 1} = t.reshape(i${i}, [8, 16, ${to}])`
  }
  const start = `import * as t from './index.js'
declare function some<S extends number[]>(): t.Tensor<S, Float32Array>
const x0 = some<[8, 16, 100]>()\n`
  const turns = Array.from({ length: 20 }, (_, i) => turn(i)).join('\n')
  const { messages, instantiations } = check(`${start}${turns}\nconst last: t.Tensor<[8, 16, 120]> = x20`)
  expect([...messages]).toEqual([])
  expect(instantiations - check(start).instantiations).toBeLessThan(80_000)
})
