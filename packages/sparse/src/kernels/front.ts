// The kernels of the multifrontal factorizations: the dense ones, and two that move numbers between fronts.
import {
  type Arena,
  type DenseKernels,
  denseKernels,
  kernelsOf,
  startModule,
  type Workspace,
} from '@shapewise/kernels/internal'
import { FRONT_MODULE } from '../modules/front.generated.js'

interface MovingKernels {
  /**
   * Adds an update of `size` rows, which is a square or a packed lower triangle, to a front. Its line k belongs
   * to line `i32[places + k]` of the front.
   */
  addUpdate(
    isLower: boolean,
    update: number,
    size: number,
    places: number,
    front: number,
    height: number,
  ): void
  /**
   * Copies `width` columns, each from its diagonal down to row `height`, one after another to `target`. `down` and
   * `across` are the strides. Where `down` is 1, the target may overlap them from below.
   */
  pack(corner: number, height: number, width: number, down: number, across: number, target: number): void
}

export type FrontWorkspace = Workspace<DenseKernels & MovingKernels>

function plainMovingKernels({ f64, i32 }: Arena): MovingKernels {
  return {
    addUpdate(isLower, update, size, places, front, height) {
      for (let j = 0, p = update; j < size; j++) {
        const column = front + i32[places + j] * height
        for (let i = isLower ? j : 0; i < size; i++) f64[column + i32[places + i]] += f64[p++]
      }
    },
    pack(corner, height, width, down, across, target) {
      for (let j = 0, p = target; j < width; j++) {
        for (let i = j; i < height; i++) f64[p++] = f64[corner + i * down + j * across]
      }
    },
  }
}

export function frontKernels(arena: Arena): DenseKernels & MovingKernels {
  return {
    ...kernelsOf(arena, denseKernels),
    ...(startModule(arena, FRONT_MODULE) ?? plainMovingKernels(arena)),
  }
}
