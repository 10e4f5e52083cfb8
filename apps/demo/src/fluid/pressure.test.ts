import { expect, test } from 'vitest'
import { createField, SIZE } from './field.js'
import { relax } from './pressure.js'

test('converges on the closed form for a wave', () => {
  // A wave is an eigenfunction of the five-point Laplacian on a torus.
  const [kx, ky] = [(2 * Math.PI * 8) / SIZE, (2 * Math.PI * 5) / SIZE]
  const wave = (i) => Math.sin(kx * (i % SIZE) + ky * Math.floor(i / SIZE))
  const eigenvalue = 2 * Math.cos(kx) + 2 * Math.cos(ky) - 4
  const [pressure, outflow] = [createField(), createField()]
  outflow.data.set(outflow.data.map((_, i) => eigenvalue * wave(i)))

  relax(pressure, outflow, 150)
  expect(pressure.data.reduce((most, p, i) => Math.max(most, Math.abs(p - wave(i))), 0)).toBeLessThan(1e-4)
})
