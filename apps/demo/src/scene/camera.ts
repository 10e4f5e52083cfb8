import type { Mat, Vec } from '@shapewise/dim'
import { mat4, quat, transform } from '@shapewise/linalg'

export interface Camera {
  readonly eye: Vec<3>
  /** The direction toward the light, which stays above the viewer's left shoulder. */
  readonly light: Vec<3>
  readonly viewProjection: Mat<4, 4>
}

const MAX_PITCH = 1.4

/** The yaw and pitch after a drag of some radians to the right and down. The camera stops short of the poles. */
export function turn([yaw, pitch]: Vec<2>, [right, down]: Vec<2>): Vec<2> {
  return [yaw - right, Math.min(Math.max(pitch - down, -MAX_PITCH), MAX_PITCH)]
}

/** A camera with a square picture that looks at the origin. */
export function orbit([yaw, pitch]: Vec<2>, distance: number): Camera {
  const rotation = quat.fromEuler([pitch, yaw, 0], 'yxz')
  const eye = quat.apply(rotation, [0, 0, distance])
  const view = transform.lookAt(eye, [0, 0, 0], [0, 1, 0])
  return {
    eye,
    light: quat.apply(rotation, [-0.48, 0.64, 0.6]),
    viewProjection: mat4.mul(transform.perspective(Math.PI / 4, 1, 0.1, 50), view),
  }
}
