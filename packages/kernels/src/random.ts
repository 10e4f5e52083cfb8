// Seeded random numbers from the Mersenne Twister, MT19937 (Matsumoto and Nishimura, 1998). They are drawn
// as NumPy's `RandomState(seed)` draws them, so that a program can be checked against one in Python.
import { ArgumentError } from '@shapewise/dim'

/** Gives the next number of a sequence at each call. */
export type RandomSource = () => number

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

function twist(state: Int32Array): void {
  for (let i = 0; i < WORDS; i++) {
    const joined = (state[i] & 0x80000000) | (state[i === WORDS - 1 ? 0 : i + 1] & 0x7fffffff)
    const far = state[i < WORDS - DISTANCE ? i + DISTANCE : i + DISTANCE - WORDS]
    state[i] = far ^ (joined >>> 1) ^ (-(joined & 1) & 0x9908b0df)
  }
}

function temper(word: number): number {
  word ^= word >>> 11
  word ^= (word << 7) & 0x9d2c5680
  word ^= (word << 15) & 0xefc60000
  return word ^ (word >>> 18)
}

/** Hands out batches of numbers one by one. Every source is this one small function, which callers can inline. */
function sourceOf(size: number, refill: (batch: Float64Array) => void): RandomSource {
  const batch = new Float64Array(size)
  let next = size
  return () => {
    if (next === size) {
      refill(batch)
      next = 0
    }
    return batch[next++]
  }
}

/** Uniform numbers from 0 up to, but without, 1. Each has 53 random bits, from two words. */
export function uniformSource(seed: number): RandomSource {
  const state = new Int32Array(WORDS)
  state[0] = seed
  for (let i = 1; i < WORDS; i++) state[i] = Math.imul(1812433253, state[i - 1] ^ (state[i - 1] >>> 30)) + i
  return sourceOf(WORDS / 2, (batch) => {
    twist(state)
    for (let i = 0; i < WORDS; i += 2) {
      batch[i >> 1] = ((temper(state[i]) >>> 5) * 2 ** 26 + (temper(state[i + 1]) >>> 6)) * 2 ** -53
    }
  })
}

/** Standard normal numbers, by Marsaglia's polar method, which makes two from each point inside the unit circle. */
export function normalSource(seed: number): RandomSource {
  const uniform = uniformSource(seed)
  return sourceOf(64, (batch) => {
    for (let i = 0; i < batch.length; ) {
      const x = 2 * uniform() - 1
      const y = 2 * uniform() - 1
      const squares = x * x + y * y
      if (squares >= 1 || squares === 0) continue
      const factor = Math.sqrt((-2 * Math.log(squares)) / squares)
      batch[i++] = factor * y
      batch[i++] = factor * x
    }
  })
}
