import { ArgumentError } from '@shapewise/dim'
import { flag, optionsOf } from '../core/checks.js'

/** Which depths a projection gives to the near and far planes. */
export interface ClipSpace {
  /** `'webgl'`, the default, has depths from -1 to 1. `'webgpu'` has them from 0 to 1. */
  readonly depth?: 'webgl' | 'webgpu' | undefined
  /** Gives the near plane the greatest depth, which makes the best use of a floating-point depth buffer. */
  readonly reversed?: boolean | undefined
}

/** The least depth in clip space. The greatest is always 1. */
export function leastDepth(operation: string, options: ClipSpace | undefined): number {
  const { depth = 'webgl' } = optionsOf(operation, options)
  if (depth !== 'webgl' && depth !== 'webgpu') {
    throw new ArgumentError(operation, "'webgl' or 'webgpu' for depth", depth)
  }
  return depth === 'webgl' ? -1 : 0
}

type Depths = Readonly<Record<'near' | 'far', number>>

const WEBGL: Depths = { near: -1, far: 1 }

/** The depths of the near and far planes. */
export function depthsOf(operation: string, options: ClipSpace | undefined): Depths {
  return options === undefined ? WEBGL : chosenDepths(operation, options)
}

function chosenDepths(operation: string, options: ClipSpace): Depths {
  const least = leastDepth(operation, options)
  return flag(operation, 'reversed', options?.reversed) ? { near: 1, far: least } : { near: least, far: 1 }
}
