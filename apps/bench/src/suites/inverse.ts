// The 4x4 inverse. gl-matrix keeps 32 bits and mathcat plain arrays, so each has rows for our like storage.
import { inverse, type Mat, mat } from '@shapewise/linalg'
import { mat4 as glMatrix } from 'gl-matrix'
import { mat4 as mathcat } from 'mathcat'
import { checkProduct } from '../dense/matrices.js'
import { useOtherMatrices } from '../dense/warm-up.js'
import type { Entrant, Race, Suite } from '../suite.js'

/** A turn, an uneven scale and a move. */
const MODEL = [0.72, 0.96, -1.6, 0, -2.4, 1.8, 0, 0, 0.24, 0.32, 0.3, 0, 15, -7, 120, 1]

const single = mat.from(4, 4, Float32Array.from(MODEL))
const plain = mat.from(4, 4, [...MODEL])
const glModel = Float32Array.from(MODEL)
const catModel = mathcat.clone(MODEL as never)

function check(result: Mat<4, 4> | ArrayLike<number>): void {
  const data = Array.from('data' in result ? result.data : result)
  checkProduct(
    mat.from<number, number>(4, 4, MODEL),
    { rows: 4, cols: 4, data },
    mat.identity<number>(4),
    1e-4,
  )
}

function race(name: string, target: number, run: Entrant['run'], peers: Entrant[]): Race {
  return { name, target, prepare: () => ({ ours: { run }, peers, check }) }
}

const allocatingPeers: Entrant[] = [
  {
    name: 'gl-matrix',
    run(times) {
      let last: unknown
      for (let i = 0; i < times; i++) last = glMatrix.invert(glMatrix.create(), glModel)
      return last
    },
  },
  {
    name: 'mathcat',
    aside: true,
    run(times) {
      let last: unknown
      for (let i = 0; i < times; i++) last = mathcat.invert(mathcat.create(), catModel)
      return last
    },
  },
]

const inPlacePeers: Entrant[] = [
  {
    name: 'gl-matrix',
    run(times) {
      const out = glMatrix.create()
      for (let i = 0; i < times; i++) glMatrix.invert(out, glModel)
      return out
    },
  },
  {
    name: 'mathcat',
    aside: true,
    run(times) {
      const out = mathcat.create()
      for (let i = 0; i < times; i++) mathcat.invert(out, catModel)
      return out
    },
  },
]

function allocating(a: Mat<4, 4>): Entrant['run'] {
  return (times) => {
    let last = a
    for (let i = 0; i < times; i++) last = inverse(a)
    return last
  }
}

function withOut(a: Mat<4, 4>): Entrant['run'] {
  return (times) => {
    const out = mat.from(4, 4, a.data.slice())
    for (let i = 0; i < times; i++) inverse(a, out)
    return out
  }
}

const suite: Suite = () => {
  useOtherMatrices()
  return [
    race('4x4 inverse, allocating', 1, allocating(plain), allocatingPeers),
    race('4x4 inverse in f32, allocating', 1, allocating(single), allocatingPeers),
    race('4x4 inverse with out', 0.9, withOut(plain), inPlacePeers),
    race('4x4 inverse in f32 with out', 0.9, withOut(single), inPlacePeers),
  ]
}

export default suite
