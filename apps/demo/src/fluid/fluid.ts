// Stam's stable fluids on a torus, with vorticity confinement. Lengths are in cells and times in steps.
// u and v are the velocity along x and y.
import type { Vec } from '@shapewise/dim'
import { cell, createField, type Field, SIZE, sample, splat } from './field.js'
import { relax } from './pressure.js'

export const quantities = ['density', 'speed', 'force'] as const
export type Quantity = (typeof quantities)[number]

const PRESSURE_SWEEPS = 12
const CONFINEMENT = 0.07
const VELOCITY_KEPT = 0.995
const DYE_KEPT = 0.995

export class Fluid {
  readonly density = createField()
  readonly u = createField()
  readonly v = createField()
  /** What will push the fluid in the next step. */
  private readonly push = [createField(), createField()] as const
  /** The strength of all that pushed it in the last step, pressure too. */
  private readonly force = createField()
  private readonly pressure = createField()
  private readonly scratch = [createField(), createField()] as const

  /** Pushes the fluid around a point, and adds dye there. */
  stir([x, y]: Vec<2>, [alongX, alongY]: Vec<2>, dye: number): void {
    splat(this.push[0], x, y, 3.5, alongX)
    splat(this.push[1], x, y, 3.5, alongY)
    splat(this.density, x, y, 3, dye)
  }

  step(): void {
    const [first, second] = this.scratch
    this.carry(this.u, first, VELOCITY_KEPT)
    this.carry(this.v, second, VELOCITY_KEPT)
    this.u.data.set(first.data)
    this.v.data.set(second.data)
    this.confine()
    this.solvePressure()
    this.accelerate()
    this.carry(this.density, first, DYE_KEPT)
    this.density.data.set(first.data)
  }

  /** A field that holds until the next call or step. */
  measure(quantity: Quantity): Field {
    if (quantity !== 'speed') return this[quantity]
    const [speed] = this.scratch
    for (let i = 0; i < speed.data.length; i++)
      speed.data[i] = Math.sqrt(this.u.data[i] ** 2 + this.v.data[i] ** 2)
    return speed
  }

  /** Each cell takes the value from where its fluid was a step ago, which is stable at any speed. */
  private carry(from: Field, to: Field, kept: number): void {
    const [u, v] = [this.u.data, this.v.data]
    for (let y = 0, i = 0; y < SIZE; y++) {
      for (let x = 0; x < SIZE; x++, i++) to.data[i] = kept * sample(from, x - u[i], y - v[i])
    }
  }

  /** Spins up the eddies that blending between cells would smooth away. */
  private confine(): void {
    const [u, v, curl] = [this.u.data, this.v.data, this.scratch[0].data]
    const [pushX, pushY] = [this.push[0].data, this.push[1].data]
    for (let y = 0, i = 0; y < SIZE; y++) {
      for (let x = 0; x < SIZE; x++, i++) {
        curl[i] = (v[cell(x + 1, y)] - v[cell(x - 1, y)] - u[cell(x, y + 1)] + u[cell(x, y - 1)]) / 2
      }
    }
    for (let y = 0, i = 0; y < SIZE; y++) {
      for (let x = 0; x < SIZE; x++, i++) {
        const riseX = Math.abs(curl[cell(x + 1, y)]) - Math.abs(curl[cell(x - 1, y)])
        const riseY = Math.abs(curl[cell(x, y + 1)]) - Math.abs(curl[cell(x, y - 1)])
        const strength = (CONFINEMENT * curl[i]) / (Math.sqrt(riseX ** 2 + riseY ** 2) + 0.01)
        pushX[i] += riseY * strength
        pushY[i] -= riseX * strength
      }
    }
  }

  /** Finds the pressure that keeps the pushed flow free of sources, starting from the last step's. */
  private solvePressure(): void {
    const [u, v, outflow] = [this.u.data, this.v.data, this.scratch[0].data]
    const [pushX, pushY] = [this.push[0].data, this.push[1].data]
    for (let y = 0, i = 0; y < SIZE; y++) {
      for (let x = 0; x < SIZE; x++, i++) {
        const east = cell(x + 1, y)
        const west = cell(x - 1, y)
        const south = cell(x, y + 1)
        const north = cell(x, y - 1)
        const alongX = u[east] + pushX[east] - u[west] - pushX[west]
        outflow[i] = (alongX + v[south] + pushY[south] - v[north] - pushY[north]) / 2
      }
    }
    relax(this.pressure, this.scratch[0], PRESSURE_SWEEPS)
  }

  private accelerate(): void {
    const [u, v, p, force] = [this.u.data, this.v.data, this.pressure.data, this.force.data]
    const [pushX, pushY] = [this.push[0].data, this.push[1].data]
    for (let y = 0, i = 0; y < SIZE; y++) {
      for (let x = 0; x < SIZE; x++, i++) {
        const alongX = pushX[i] - (p[cell(x + 1, y)] - p[cell(x - 1, y)]) / 2
        const alongY = pushY[i] - (p[cell(x, y + 1)] - p[cell(x, y - 1)]) / 2
        u[i] += alongX
        v[i] += alongY
        force[i] = Math.sqrt(alongX ** 2 + alongY ** 2)
      }
    }
    pushX.fill(0)
    pushY.fill(0)
  }
}
