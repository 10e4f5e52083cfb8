import { grid } from '@shapewise/collections'
import { type Colormap, colorize, image } from '@shapewise/color'
import type { Vec } from '@shapewise/dim'
import { enlarge, PIXELS, SIZE } from './field.js'
import { Fluid, type Quantity } from './fluid.js'

export const scales: Record<Quantity, { domain: Vec<2>; unit: string }> = {
  density: { domain: [0, 1], unit: 'dye in a cell' },
  speed: { domain: [0, 1.5], unit: 'cells per step' },
  force: { domain: [0, 0.12], unit: 'cells per step²' },
}

/** A fluid with three jets that keep it moving, and its picture. */
export class Scene {
  readonly fluid = new Fluid()
  private readonly enlarged = grid.zeros(Float32Array, [PIXELS, PIXELS])
  private readonly picture = image.create(PIXELS, PIXELS)
  private time = 0

  /** Runs ahead a little, so that the first frame has something in it. */
  constructor(steps: number) {
    while (this.time < steps) this.step(true)
  }

  step(jets: boolean): void {
    this.time++
    for (let jet = 0; jets && jet < 3; jet++) {
      const place = (2 * Math.PI * jet) / 3 + this.time / 400
      const aim = place + Math.PI + 0.55 * Math.sin(this.time / (45 + 11 * jet) + jet)
      const position: Vec<2> = [SIZE * (0.5 + 0.36 * Math.cos(place)), SIZE * (0.5 + 0.36 * Math.sin(place))]
      this.fluid.stir(position, [0.28 * Math.cos(aim), 0.28 * Math.sin(aim)], 0.3)
    }
    this.fluid.step()
  }

  draw(context: CanvasRenderingContext2D, quantity: Quantity, map: Colormap): void {
    enlarge(this.fluid.measure(quantity), this.enlarged)
    const pixels = colorize(this.enlarged.data, map, { domain: scales[quantity].domain, out: this.picture })
    context.putImageData(new ImageData(pixels, PIXELS, PIXELS), 0, 0)
  }
}
