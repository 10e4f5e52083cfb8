import { cursor } from '@shapewise/codec'
import type { Colormap } from '@shapewise/color'
import type { Mat, Vec } from '@shapewise/dim'
import { quat, transform, vec3, vec4 } from '@shapewise/linalg'
import { Paint, Placement } from './layouts.js'

export const BEADS_PER_ARM = 60
const CORE_RADIUS = 1.3
/** The distance from the first bead of an arm to the second. */
const FIRST_LINK = 0.15
/** Each bead is this much the size of its parent. */
const TAPER = 0.984
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5))

/** The records that the GPU draws, one of each kind for each bead in view. */
export interface Instances {
  readonly count: number
  readonly placements: Uint8Array
  readonly paints: Uint8Array
}

/** Spreads directions evenly over the sphere, along a Fibonacci spiral. */
function directionOf(arm: number, arms: number): Vec<3> {
  const y = 1 - (2 * arm + 1) / arms
  const radius = Math.sqrt(1 - y * y)
  return [radius * Math.cos(arm * GOLDEN_ANGLE), y, radius * Math.sin(arm * GOLDEN_ANGLE)]
}

/** Copies the records that have a 1 in `keep` to the start of `out`, a run at a time, and gives that part. */
export function packRecords(
  records: Uint8Array,
  size: number,
  keep: Uint8Array,
  out: Uint8Array,
): Uint8Array {
  let length = 0
  for (let start = keep.indexOf(1); start >= 0; ) {
    const gap = keep.indexOf(0, start)
    const end = gap < 0 ? keep.length : gap
    out.set(records.subarray(start * size, end * size), length)
    length += (end - start) * size
    start = keep.indexOf(1, end)
  }
  return out.subarray(0, length)
}

/** Arms of beads around a ball. Each bead is a child of the one before it, and sways between two poses. */
export class Anemone {
  /** In a bead's own space, where the next bead is 1 away. More arms get finer beads. */
  readonly beadRadius: number
  readonly #parents: Int32Array
  readonly #translations: Float32Array
  readonly #scales: Float32Array
  readonly #poses: readonly [Float32Array, Float32Array]
  readonly #phases: Float32Array
  readonly #blends: Float32Array
  readonly #rotations: Float32Array
  readonly #matrices: Float32Array
  readonly #spheres: Float32Array
  readonly #inView: Uint8Array
  readonly #paints: Uint8Array
  readonly #packed: Omit<Instances, 'count'>

  constructor(readonly arms: number) {
    const count = arms * BEADS_PER_ARM
    this.beadRadius = 0.85 * (200 / arms) ** 0.3
    this.#parents = new Int32Array(count)
    this.#translations = new Float32Array(3 * count)
    this.#scales = new Float32Array(3 * count)
    this.#poses = [new Float32Array(4 * count), new Float32Array(4 * count)]
    this.#phases = new Float32Array(count)
    this.#blends = new Float32Array(count)
    this.#rotations = new Float32Array(4 * count)
    this.#matrices = new Float32Array(16 * count)
    this.#spheres = new Float32Array(4 * count)
    this.#inView = new Uint8Array(count)
    this.#paints = new Uint8Array(count * Paint.size)
    this.#packed = {
      placements: new Uint8Array(count * Placement.size),
      paints: new Uint8Array(count * Paint.size),
    }
    for (let arm = 0; arm < arms; arm++) this.#grow(arm)
  }

  #grow(arm: number): void {
    const direction = directionOf(arm, this.arms)
    const [x, y, z] = direction
    // A turn about y and then a tilt give neighbors nearly the same axes, so that they sway together.
    const outward = quat.fromEuler([Math.acos(y), Math.atan2(x, z), 0], 'yxz')
    for (let link = 0; link < BEADS_PER_ARM; link++) {
      const bead = arm * BEADS_PER_ARM + link
      const isRoot = link === 0
      const scale = isRoot ? FIRST_LINK : TAPER
      const bend = 0.035 + 0.15 * (link / BEADS_PER_ARM) ** 2
      this.#parents[bead] = isRoot ? -1 : bead - 1
      vec3.write(isRoot ? vec3.scale(direction, CORE_RADIUS) : vec3.of(0, 1, 0), this.#translations, 3 * bead)
      vec3.write([scale, scale, scale], this.#scales, 3 * bead)
      for (const [side, pose] of this.#poses.entries()) {
        const turn = quat.fromEuler([side === 0 ? bend : -bend, 0.02, 0.45 * bend], 'xyz')
        vec4.write(isRoot ? quat.mul(outward, turn) : turn, pose, 4 * bead)
      }
      this.#phases[bead] = 2.2 * y + 1.1 * x - 0.11 * link
      this.#spheres[4 * bead + 3] = this.beadRadius * FIRST_LINK * TAPER ** link
    }
  }

  /** Colors each arm from its root to its tip. */
  paint(map: Colormap): void {
    const paints = cursor(Paint, this.#paints)
    for (let link = 0; link < BEADS_PER_ARM; link++) {
      const color = map((link + 1) / BEADS_PER_ARM)
      for (let bead = link; bead < paints.length; bead += BEADS_PER_ARM) {
        paints.at(bead).color = [color[0], color[1], color[2], 1]
      }
    }
  }

  /** Moves every bead to where it is at a time, and gives those in view. The next call overwrites them. */
  pose(seconds: number, viewProjection: Mat<4, 4>): Instances {
    const [blends, matrices, spheres] = [this.#blends, this.#matrices, this.#spheres]
    for (let bead = 0; bead < blends.length; bead++) {
      blends[bead] = 0.5 + 0.5 * Math.sin(1.1 * seconds + this.#phases[bead])
    }
    quat.slerpEach(this.#poses[0], this.#poses[1], blends, this.#rotations)
    transform.composeEach(this.#translations, this.#rotations, this.#scales, matrices)
    transform.worldMatrices(matrices, this.#parents, matrices)

    // A bead's center is the last column of its matrix.
    const center = vec3.zeros()
    for (let bead = 0; bead < blends.length; bead++) {
      vec3.write(vec3.read(matrices, 16 * bead + 12, center), spheres, 4 * bead)
    }
    const inView = transform.cullSpheres(viewProjection, spheres, {}, this.#inView)

    const placements = packRecords(
      new Uint8Array(matrices.buffer),
      Placement.size,
      inView,
      this.#packed.placements,
    )
    const paints = packRecords(this.#paints, Paint.size, inView, this.#packed.paints)
    return { count: paints.length / Paint.size, placements, paints }
  }
}
