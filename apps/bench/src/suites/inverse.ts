// The 4x4 inverse. gl-matrix keeps 32 bits and mathcat plain arrays, so each has rows for our like storage.
import { inverse, type Mat, mat } from '@shapewise/linalg'
import { mat4 as glMatrix } from 'gl-matrix'
import { mat4 as mathcat } from 'mathcat'
import { checkProduct } from '../dense/matrices.js'
import { useOtherMatrices } from '../dense/warm-up.js'
import type { Entrant, Race, Suite } from '../suite.js'

/** A turn, an uneven scale and a move. Its last row is 0, 0, 0, 1, which has a shorter path. */
const AFFINE = [0.72, 0.96, -1.6, 0, -2.4, 1.8, 0, 0, 0.24, 0.32, 0.3, 0, 15, -7, 120, 1]
/** The same, seen in perspective. */
const PROJECTIVE = [0.9, 1.92, 1.63, 1.6, -3, 3.6, 0, 0, 0.3, 0.64, -0.31, -0.3, 18.75, -14, -124.4, -120]

function allocatingPeers(elements: number[]): Entrant[] {
  const single = Float32Array.from(elements)
  const plain = mathcat.clone(elements as never)
  return [
    {
      name: 'gl-matrix',
      run(times) {
        let last: unknown
        for (let i = 0; i < times; i++) last = glMatrix.invert(glMatrix.create(), single)
        return last
      },
    },
    {
      name: 'mathcat',
      aside: true,
      run(times) {
        let last: unknown
        for (let i = 0; i < times; i++) last = mathcat.invert(mathcat.create(), plain)
        return last
      },
    },
  ]
}

function inPlacePeers(elements: number[]): Entrant[] {
  const single = Float32Array.from(elements)
  const plain = mathcat.clone(elements as never)
  return [
    {
      name: 'gl-matrix',
      run(times) {
        const out = glMatrix.create()
        for (let i = 0; i < times; i++) glMatrix.invert(out, single)
        return out
      },
    },
    {
      name: 'mathcat',
      aside: true,
      run(times) {
        const out = mathcat.create()
        for (let i = 0; i < times; i++) mathcat.invert(out, plain)
        return out
      },
    },
  ]
}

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

function races(name: string, elements: number[]): Race[] {
  const check = (result: Mat<4, 4> | ArrayLike<number>): void => {
    const data = Array.from('data' in result ? result.data : result)
    checkProduct(
      { rows: 4, cols: 4, data: elements },
      { rows: 4, cols: 4, data },
      mat.identity<number>(4),
      1e-3,
    )
  }
  const race = (form: string, target: number, run: Entrant['run'], peers: Entrant[]): Race => ({
    name: name + form,
    target,
    prepare: () => ({ ours: { run }, peers, check }),
  })
  const plain = mat.from(4, 4, [...elements])
  const single = mat.from(4, 4, Float32Array.from(elements))
  return [
    race(', allocating', 1, allocating(plain), allocatingPeers(elements)),
    race(' in f32, allocating', 1, allocating(single), allocatingPeers(elements)),
    race(' with out', 0.9, withOut(plain), inPlacePeers(elements)),
    race(' in f32 with out', 0.9, withOut(single), inPlacePeers(elements)),
  ]
}

const suite: Suite = () => {
  useOtherMatrices()
  return [...races('4x4 inverse', PROJECTIVE), ...races('affine 4x4 inverse', AFFINE)]
}

export default suite
