// Pools of small operands, each in three forms: ours, gl-matrix's `Float32Array` and mathcat's plain array.
// Each peer meets only its own kind of array, which is its best case. Our functions meet both kinds.
import { type Mat, mat, type Quat, quat, transform, type Vec, vec } from '@shapewise/linalg'
import { type Entrant, type Peers, pool } from './harness/index.js'

export type Storage = 'plain arrays' | 'f32'

/** The peers' types name each size apart, so their operands are typed to fit any. */
export type Forms<Ours> = [ours: Ours[], gl: never[], cat: never[]]

/** A plain array that holds its numbers unboxed, as one from a literal of fractions does. */
function plain(values: ArrayLike<number>): number[] {
  const result: number[] = []
  for (let i = 0; i < values.length; i++) result.push(0.5)
  for (let i = 0; i < values.length; i++) result[i] = Math.fround(values[i])
  return result
}

/** Numbers from -1 to 1 that differ with the seed and the index. */
export function scattered(length: number, seed: number): (index: number) => number[] {
  return (k) => Array.from({ length }, (_, i) => Math.sin(seed + k * 7 + i * i * i))
}

export function vectors<N extends number>(
  storage: Storage,
  make: (index: number) => ArrayLike<number>,
): Forms<Vec<N>> {
  const singles = (): Float32Array[] => pool((k) => Float32Array.from(make(k)))
  const doubles = (): number[][] => pool((k) => plain(make(k)))
  return [storage === 'f32' ? singles() : doubles(), singles(), doubles()] as never
}

export function matrices<N extends number>(
  storage: Storage,
  make: (index: number) => ArrayLike<number>,
): Forms<Mat<N, N>> {
  const [ours, gl, cat] = vectors<number>(storage, make)
  const n = Math.sqrt(ours[0].length)
  return [ours.map((data) => mat.from(n, n, data)) as never, gl, cat]
}

/** mathcat has no 32-bit storage, so it races only where ours is plain. */
export function peersFor(storage: Storage): (gl: Entrant, cat: Entrant) => Peers {
  return (gl, cat): Peers => (storage === 'f32' ? { 'gl-matrix': gl } : { 'gl-matrix': gl, mathcat: cat })
}

export function direction(seed: number): (index: number) => ArrayLike<number> {
  return (k) => vec.normalize(scattered(3, seed)(k))
}

/** The one of `q` and `-q` that we give. */
export function withPositiveW(q: ArrayLike<number>): number[] {
  return Array.from(q, (element) => (q[3] < 0 ? -element : element))
}

/** A unit quaternion. */
export function rotation(seed: number): (index: number) => ArrayLike<number> {
  return (k) => withPositiveW(quat.fromEuler([seed + k, 2 * seed - 0.7 * k, 0.3 * k], 'yxz'))
}

/** A node of a scene: moved, turned and unevenly scaled. */
export function model(k: number): ArrayLike<number> {
  return transform.compose([k, 2.5, -30], rotation(1)(k) as Quat, [1.5, 2, 0.5 + k]).data
}

/** A node that is hidden by a scale of zero. */
export function flattened(k: number): ArrayLike<number> {
  return transform.compose([k, 2.5, -30], rotation(1)(k) as Quat, [1.5, 0, 2]).data
}

/** The view and projection of a camera that is thousands of times as far away as its near plane. */
export function camera(k: number): ArrayLike<number> {
  const view = transform.lookAt([100 + k, 50, 300], [0, 0, 0], [0, 1, 0])
  return mat.mul(transform.perspective(1, 1.5, 0.1, 1000), view).data
}
