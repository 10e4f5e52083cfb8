import { expect, test } from 'vitest'
import { cell, SIZE } from './field.js'
import { Fluid, quantities } from './fluid.js'

const sum = (values) => values.reduce((total, value) => total + value, 0)

function centerOf({ data }) {
  const mean = (place) => sum(data.map((value, i) => value * place(i))) / sum(data)
  return [mean((i) => i % SIZE), mean((i) => Math.floor(i / SIZE))]
}

test('a uniform flow carries the dye along at its own speed', () => {
  const fluid = new Fluid()
  fluid.u.data.fill(0.6)
  fluid.v.data.fill(-0.8)
  expect(fluid.measure('speed').data[77]).toBeCloseTo(1, 6)
  fluid.stir([40, 60], [0, 0], 1)
  fluid.step()
  const [x, y] = centerOf(fluid.density)
  expect(x).toBeCloseTo(40.6, 1)
  expect(y).toBeCloseTo(59.2, 1)
  expect(sum(fluid.measure('force').data)).toBeCloseTo(0, 3)
})

test('a push becomes eddies, with next to no sources or sinks', () => {
  const fluid = new Fluid()
  fluid.stir([64, 64], [1, 0], 1)
  for (let step = 0; step < 10; step++) fluid.step()
  const [u, v] = [fluid.u.data, fluid.v.data]
  let [outflow, curl] = [0, 0]
  for (let y = 0; y < SIZE; y++) {
    for (let x = 0; x < SIZE; x++) {
      outflow += (u[cell(x + 1, y)] - u[cell(x - 1, y)] + v[cell(x, y + 1)] - v[cell(x, y - 1)]) ** 2
      curl += (v[cell(x + 1, y)] - v[cell(x - 1, y)] - u[cell(x, y + 1)] + u[cell(x, y - 1)]) ** 2
    }
  }
  // By symmetry the push itself has as much of the one as of the other.
  expect(outflow / curl).toBeLessThan(0.02)
  expect(centerOf(fluid.density)[0]).toBeGreaterThan(65)
})

test('stays finite under violent stirring', () => {
  const fluid = new Fluid()
  for (let step = 0; step < 60; step++) {
    fluid.stir([step * 37, -step * 11], [500 * Math.cos(step), 500 * Math.sin(step)], 10)
    fluid.step()
  }
  for (const quantity of quantities) expect(fluid.measure(quantity).data.every(Number.isFinite)).toBe(true)
})
