// Seeded random numbers from the Mersenne Twister, MT19937 (Matsumoto and Nishimura, 1998). They are drawn
// as NumPy's `RandomState(seed)` draws them, so that a program can be checked against one in Python.
import { ArgumentError } from '@shapewise/dim'

/** Gives the next number of a sequence at each call. */
export type RandomSource = () => number

/** Gives the next few hundred numbers of a sequence at each call. They last until the next call. */
export type RandomBatches = () => Float64Array

/** The words of the state, and the distance between the two that each new word is made from. */
const WORDS = 624
const DISTANCE = 397

/**
 * The caller's seed, or one chosen at random where there is none.
 *
 * @throws {@link ArgumentError} unless it is a whole number below 2³².
 */
export function seedOf(operation: string, seed: number = Math.floor(Math.random() * 2 ** 32)): number {
  if (typeof seed === 'number' && seed >>> 0 === seed) return seed
  throw new ArgumentError(operation, 'a whole number from 0 to 2^32 - 1 for seed', seed)
}

/** The word that replaces `word`, from the one after it and the one that is `DISTANCE` further on. */
const twisted = (word: number, next: number, far: number): number =>
  far ^ (((word & 0x80000000) | (next & 0x7fffffff)) >>> 1) ^ (((next << 31) >> 31) & 0x9908b0df)

/** Renews the state. The indices wrap around at its end, which splits the work in three. */
function twist(state: Int32Array): void {
  const wrap = WORDS - DISTANCE
  for (let i = 0; i < wrap; i++) state[i] = twisted(state[i], state[i + 1], state[i + DISTANCE])
  for (let i = wrap; i < WORDS - 1; i++) state[i] = twisted(state[i], state[i + 1], state[i - wrap])
  state[WORDS - 1] = twisted(state[WORDS - 1], state[0], state[DISTANCE - 1])
}

function temper(word: number): number {
  word ^= word >>> 11
  word ^= (word << 7) & 0x9d2c5680
  word ^= (word << 15) & 0xefc60000
  return word ^ (word >>> 18)
}

/** Uniform numbers from 0 up to, but without, 1. Each has 53 random bits, from two words. */
export function uniformBatches(seed: number): RandomBatches {
  const state = new Int32Array(WORDS)
  state[0] = seed
  for (let i = 1; i < WORDS; i++) state[i] = Math.imul(1812433253, state[i - 1] ^ (state[i - 1] >>> 30)) + i
  const batch = new Float64Array(WORDS / 2)
  return () => drawUniform(state, batch)
}

function drawUniform(state: Int32Array, batch: Float64Array): Float64Array {
  twist(state)
  for (let i = 0; i < WORDS; i += 2) {
    batch[i >> 1] = (temper(state[i]) >>> 5) * 2 ** -27 + (temper(state[i + 1]) >>> 6) * 2 ** -53
  }
  return batch
}

/** Standard normal numbers, by Marsaglia's polar method, which makes two from each point inside the unit circle. */
export function normalBatches(seed: number): RandomBatches {
  const uniform = uniformBatches(seed)
  return () => toNormal(uniform())
}

/** Overwrites uniform numbers with normal ones, of which there are fewer. */
function toNormal(batch: Float64Array): Float64Array {
  let count = 0
  // A point is always written, and kept by counting it. A branch here would often be guessed wrongly.
  for (let i = 0; i < batch.length; i += 2) {
    const x = 2 * batch[i] - 1
    const y = 2 * batch[i + 1] - 1
    const squares = x * x + y * y
    batch[count] = y
    batch[count + 1] = x
    if (squares > 0) count += 2 * +(squares < 1)
  }
  for (let i = 0; i < count; i += 2) {
    const squares = batch[i] * batch[i] + batch[i + 1] * batch[i + 1]
    const factor = Math.sqrt((-2 * Math.log(squares)) / squares)
    batch[i] *= factor
    batch[i + 1] *= factor
  }
  return batch.subarray(0, count)
}

/** Hands out batches of numbers one by one. Every source is this one small function, which callers can inline. */
function sourceOf(batches: RandomBatches): RandomSource {
  let batch = batches()
  let next = 0
  return () => {
    while (next === batch.length) {
      batch = batches()
      next = 0
    }
    return batch[next++]
  }
}

/** The numbers of {@link uniformBatches}, one by one. */
export function uniformSource(seed: number): RandomSource {
  return sourceOf(uniformBatches(seed))
}

/** The numbers of {@link normalBatches}, one by one. */
export function normalSource(seed: number): RandomSource {
  return sourceOf(normalBatches(seed))
}
