// What the compiler tells a user about common mistakes with sizes. codec has its own list, for schemas.
import { beforeAll, expect, test } from 'vitest'
import { type Compiled, compile } from './compile.js'

const PREAMBLE = `import * as codec from '@shapewise/codec'
import { chunk, grid, zip } from '@shapewise/collections'
import { colorize, image, toHex, viridis } from '@shapewise/color'
import { type Dim, mod, size } from '@shapewise/dim'
import { readCsv } from '@shapewise/io'
import { inverse, lstsq, type Mat, mat, solve, transform, type Vec, vec, vec3 } from '@shapewise/linalg'
import * as sparse from '@shapewise/sparse'
import * as tensor from '@shapewise/tensor'
declare const wide: Mat<2, 3>, tall: Mat<3, 2>, small: Mat<2, 2>, square: Mat<3, 3>, model: Mat<4, 4>
declare const table: Mat<Dim<'samples'>, 3>, targets: Vec<Dim<'samples'>>, weights: Vec<Dim<'features'>>
declare const xy: Vec<2>, xyz: Vec<3>, bias: Vec<32>, parsed: number[], unknown: Mat<number, number>
export function generic<R extends number, C extends number>(a: Mat<R, C>, gram: Mat<C, C>, col: Vec<R>, row: Vec<C>) {
`

const TWO = "'[number, number]'"
const THREE = "'[number, number, number]'"
const SAMPLES = 'Dim<"samples">'
const FEATURES = 'Dim<"features">'

/** Each mistake, with the two sizes or the remedy that the first two lines of its message must show. */
const mistakes = [
  ['inner sizes of a product', 'mat.mul(wide, wide)', 'Mat<2, 3>', 'Mat<3, 3>'],
  ['a sum of two shapes', 'mat.add(wide, tall)', 'Mat<3, 2>', 'Mat<2, 3>'],
  ['a sum of two lengths', 'vec.add(xyz, xy)', TWO, 'VecLike<3>'],
  ['a point without its w', 'mat.apply(model, xyz)', THREE, 'VecLike<4>'],
  ['a ragged literal', 'mat.of([[1, 2, 3], [4, 5]])', '[number, number]]', '<3>'],
  ['the inverse of a wide matrix', 'inverse(wide)', 'Mat<2, 3>', 'Mat<2, 2>'],
  ['three numbers for a 2x2 system', 'solve(small, [1, 2, 3])', THREE, 'VecLike<2>'],
  ['a matrix of three rows for a 2x2 system', 'solve(small, tall)', 'Mat<3, 2>', 'Mat<2, 2>'],
  ['a matrix `out` of the wrong shape', 'mat.mul(wide, tall, square)', 'Mat<3, 3>', 'Mat<2, 2>'],
  ['a vector `out` of the wrong length', 'vec.add(xyz, xyz, xy)', TWO, 'VecOut<3>'],
  ['a long vector', 'mat.addToCols(wide, bias)', 'Tuple<number, 32>', 'VecLike<2>'],
  ['a vector where a matrix goes', 'mat.mul(wide, xyz)', 'use mat.apply'],
  ['an index out of range', 'mat.get(wide, 2, 0)', 'index 2 is out of range for size 2'],
  ['a plane vector for a function of one size', 'vec3.add(xyz, xy)', TWO, 'VecLike<3>'],
  ['an unknown length for a known one', 'transform.point(model, parsed)', 'number[]', 'VecLike<3>'],
  ['a known length after an unknown one', 'vec.add(parsed, xyz)', 'number[]', 'length: 3'],
  ['a known right side for an unknown matrix', 'solve(unknown, xy)', 'use sized'],

  ['two named vectors', 'vec.add(targets, weights)', SAMPLES, FEATURES],
  ['a named vector for a named matrix', 'lstsq(table, weights)', SAMPLES, FEATURES],
  ['a missing transpose', 'mat.mul(table, table)', `Mat<${SAMPLES}, 3>`, 'Mat<3, 3>'],

  ['a generic product', 'mat.mul(a, a)', 'Mat<R, C>', '<C>'],
  ['a generic vector on the wrong side', 'mat.apply(a, col)', 'R>', 'VecLike<C>'],
  ['a generic right side', 'solve(gram, col)', 'Vec<R>', '<C>'],
  ['a generic size that has grown', 'vec.add(row, vec.concat(row, [1]))', '<C, "+", 1>', 'VecLike<C>'],

  ['a negative size', 'size.sub(2, 3)', 'cannot take 3 from 2'],
  ['two moduli', 'mod.add(mod.of(3, 7), mod.of(1, 5))', 'Mod<5>', 'Mod<7>'],
  ['a zip of three lengths', "zip([1, 2, 3], [4, 5, 6], ['a', 'b'])", '[string, string]', 'Items<string, 3>'],
  ['chunks that leave a remainder', 'chunk(bias, 5)', '32 elements do not divide into chunks of 5'],
  ['data that does not fill a grid', 'grid.from([2, 2], [1, 2, 3])', 'one element for each cell'],
  ['a color of two channels', 'toHex(xy)', TWO, 'Color'],
  [
    'an image that is turned',
    'colorize(wide, viridis, { out: image.create(2, 3) })',
    'cols wide and rows high',
  ],
  [
    'a table read with other columns',
    "mat.mul(readCsv('', { cols: 2 }).matrix, square)",
    'Mat<3, 3>',
    'Mat<2, 3>',
  ],
  ['a field of another shape', 'codec.matrix(codec.f32le, 3, 2).encode(wide)', 'Mat<2, 3>', 'Mat<3, 2>'],
  ['a sparse product with a short vector', 'sparse.apply(sparse.identity(3), xy)', TWO, 'VecLike<3>'],
  ['a sparse system with a long right side', 'sparse.solve(sparse.identity(3), bias)', '32', 'VecLike<3>'],
  ['tensors that do not broadcast', 'tensor.add(tensor.zeros([2, 3]), tensor.zeros([4]))', '3', '4'],
]

const HELPER_TYPES = /RightSide|StoredIn|SameLength|Observed|Returned/

let errors: Compiled['errors']

beforeAll(() => {
  const source = `${PREAMBLE}${mistakes.map(([, code]) => code).join('\n')}\n}`
  errors = compile({ source }).source.errors
}, 180_000)

test.each(mistakes)('%s', (_, code, ...words) => {
  const { message } = errors.find(({ line }) => line === code)
  const opening = message.split('\n').slice(0, 2).join('\n')
  for (const word of words) expect(opening).toContain(word)
  expect(opening).not.toMatch(HELPER_TYPES)
  expect(`${code}\n${opening}`).toMatchSnapshot()
})
