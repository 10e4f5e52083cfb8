// Seeded random calls, against the results that NumPy gives. SEED and ROUNDS choose others, and more of them.
import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { setKernels } from '@shapewise/kernels'
import { afterAll, describe, expect, test } from 'vitest'
import * as tensor from './index.js'

const KINDS = {
  float32: Float32Array,
  float64: Float64Array,
  int8: Int8Array,
  uint8: Uint8Array,
  int16: Int16Array,
  uint16: Uint16Array,
  int32: Int32Array,
  uint32: Uint32Array,
  int64: BigInt64Array,
  uint64: BigUint64Array,
}

const python = ['python3', '/usr/bin/python3'].find(
  (name) => spawnSync(name, ['-c', 'import numpy']).status === 0,
)

function numpyCases() {
  const script = fileURLToPath(new URL('testing/numpy-cases.py', import.meta.url))
  const { SEED = '1', ROUNDS = '120' } = process.env
  const { stdout, stderr, status } = spawnSync(python, [script, SEED, ROUNDS], {
    maxBuffer: 2 ** 29,
    encoding: 'utf8',
  })
  if (status !== 0) throw new Error(stderr)
  return JSON.parse(stdout, (_, value) =>
    value?.dtype
      ? {
          shape: value.shape,
          data: new KINDS[value.dtype](new Uint8Array(Buffer.from(value.bytes, 'base64')).buffer),
        }
      : value,
  )
}

/** The first way in which a result differs from NumPy's, if any. */
function difference(found, expected, { ulps, scale }) {
  if (Array.isArray(expected))
    return expected.map((part, k) => difference(found[k], part, { ulps, scale })).find(Boolean)
  if (found.shape.join() !== expected.shape.join()) return `shape [${found.shape}], not [${expected.shape}]`
  if (found.data.constructor !== expected.data.constructor) return found.data.constructor.name
  if (found.data.length !== expected.data.length) return `${found.data.length} elements`
  const [unit, tiniest] = found.data instanceof Float32Array ? [2 ** -23, 2 ** -149] : [2 ** -52, 2 ** -1074]
  const at = expected.data.findIndex((wanted, i) => {
    const value = found.data[i]
    if (value === wanted || (Number.isNaN(value) && Number.isNaN(wanted))) return false
    if (typeof wanted === 'bigint' || !Number.isFinite(wanted)) return true
    return !(Math.abs(value - wanted) <= ulps * Math.max(unit * Math.abs(wanted), unit * scale, tiniest))
  })
  return at < 0 ? undefined : `${found.data[at]} at ${at}, not ${expected.data[at]}`
}

function spell(args) {
  return JSON.stringify(args, (_, value) =>
    value?.data ? `${value.data.constructor.name}[${value.shape}]` : value,
  )
}

const cases = python ? numpyCases() : []
const WITHOUT_OUT = ['einsum', 'reshape', 'expandDims', 'squeeze', 'pad', 'split']
const REDUCTIONS = /^(sum|prod|mean|deviation|(arg)?(max|min))$/

afterAll(() => setKernels('simd'))

describe.skipIf(!python).each(['simd', 'plain'] as const)('on the %s kernels', (set) => {
  test.for(python ? [...new Set(cases.map(({ name }) => name))].sort() : ['NumPy'])('%s', (name) => {
    setKernels(set)
    const call = { ...tensor }[name]
    for (const { args, expected, ...tolerance } of cases.filter((one) => one.name === name)) {
      expect(difference(call(...args), expected, tolerance), spell(args)).toBeUndefined()
      if (WITHOUT_OUT.includes(name)) continue
      const out = tensor.filled(expected.shape, 77, expected.data.constructor)
      const given = REDUCTIONS.test(name) && args.length === 1 ? [...args, {}] : args
      expect(call(...given, out) === out).toBe(true)
      expect(difference(out, expected, tolerance), `${spell(args)} with out`).toBeUndefined()
    }
  })
})
