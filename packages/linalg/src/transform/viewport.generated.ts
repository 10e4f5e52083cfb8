// Generated from scripts/unrolled/. Do not edit: run `npm run unroll`.
import type { AnyMat, MatData } from '@shapewise/dim'
import { tryInverse4 } from '../cofactors/inverse.generated.js'
import { refuseInverse } from '../cofactors/pivoting.js'
import { checkArguments, misfit } from '../core/arguments.js'
import { isStorage } from '../core/checks.js'
import { newMat4, newVec3 } from '../core/small.js'
import { checkAllFinite } from '../core/unit.js'
import { checkFiniteResult, checkViewport } from './viewport-checks.js'

/** The inverse in 64 bits, whatever the matrix is stored in. */
const inverted = /* @__PURE__ */ newMat4()

export const project = (
  m: AnyMat,
  world: ArrayLike<number>,
  viewport: ArrayLike<number>,
  least: number,
  up: number,
  out?: MatData,
): MatData => {
  try {
    if (!(m.rows === 4 && m.cols === 4)) throw misfit()
    const mData = m.data
    return Array.isArray(mData)
      ? projectPlain(mData, world, viewport, least, up, out)
      : projectTyped(mData, world, viewport, least, up, out)
  } catch (error) {
    checkArguments('transform.project', 'mat4,vec3,vec4,vec3?', m, world, viewport, out)
    throw error
  }
}

const projectPlain = (
  mData: MatData,
  world: ArrayLike<number>,
  viewport: ArrayLike<number>,
  least: number,
  up: number,
  out?: MatData,
): MatData => {
  const m0 = mData[0]
  const m1 = mData[1]
  const m2 = mData[2]
  const m3 = mData[3]
  const m4 = mData[4]
  const m5 = mData[5]
  const m6 = mData[6]
  const m7 = mData[7]
  const m8 = mData[8]
  const m9 = mData[9]
  const m10 = mData[10]
  const m11 = mData[11]
  const m12 = mData[12]
  const m13 = mData[13]
  const m14 = mData[14]
  const m15 = mData[15]
  const world0 = world[0]
  const world1 = world[1]
  const world2 = world[2]
  const viewport0 = viewport[0]
  const viewport1 = viewport[1]
  const viewport2 = viewport[2]
  const viewport3 = viewport[3]
  if (
    !(
      mData.length === 16 &&
      world.length === 3 &&
      (typeof world0 === 'number' || typeof world === 'object') &&
      viewport.length === 4 &&
      (typeof viewport0 === 'number' || typeof viewport === 'object')
    )
  )
    throw misfit()
  if (!(viewport2 > 0 && viewport3 > 0 && Number.isFinite(viewport0 + viewport1 + viewport2 + viewport3))) {
    checkViewport('transform.project', viewport)
  }
  const w = m3 * world0 + m7 * world1 + m11 * world2 + m15
  const clip0 = (m0 * world0 + m4 * world1 + m8 * world2 + m12) / w
  const clip1 = (m1 * world0 + m5 * world1 + m9 * world2 + m13) / w
  const clip2 = (m2 * world0 + m6 * world1 + m10 * world2 + m14) / w
  const x = viewport0 + viewport2 * (1 + clip0) * 0.5
  const y = viewport1 + viewport3 * (1 + up * clip1) * 0.5
  const z = least === 0 ? clip2 : (clip2 + 1) * 0.5
  if (out === undefined) return newVec3(x, y, z)
  if (!(out.length === 3 && (out.constructor === Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  out[2] = z
  return out
}

const projectTyped = (
  mData: MatData,
  world: ArrayLike<number>,
  viewport: ArrayLike<number>,
  least: number,
  up: number,
  out?: MatData,
): MatData => {
  const m0 = mData[0]
  const m1 = mData[1]
  const m2 = mData[2]
  const m3 = mData[3]
  const m4 = mData[4]
  const m5 = mData[5]
  const m6 = mData[6]
  const m7 = mData[7]
  const m8 = mData[8]
  const m9 = mData[9]
  const m10 = mData[10]
  const m11 = mData[11]
  const m12 = mData[12]
  const m13 = mData[13]
  const m14 = mData[14]
  const m15 = mData[15]
  const world0 = world[0]
  const world1 = world[1]
  const world2 = world[2]
  const viewport0 = viewport[0]
  const viewport1 = viewport[1]
  const viewport2 = viewport[2]
  const viewport3 = viewport[3]
  if (
    !(
      mData.length === 16 &&
      world.length === 3 &&
      (typeof world0 === 'number' || typeof world === 'object') &&
      viewport.length === 4 &&
      (typeof viewport0 === 'number' || typeof viewport === 'object')
    )
  )
    throw misfit()
  if (!(viewport2 > 0 && viewport3 > 0 && Number.isFinite(viewport0 + viewport1 + viewport2 + viewport3))) {
    checkViewport('transform.project', viewport)
  }
  const w = m3 * world0 + m7 * world1 + m11 * world2 + m15
  const clip0 = (m0 * world0 + m4 * world1 + m8 * world2 + m12) / w
  const clip1 = (m1 * world0 + m5 * world1 + m9 * world2 + m13) / w
  const clip2 = (m2 * world0 + m6 * world1 + m10 * world2 + m14) / w
  const x = viewport0 + viewport2 * (1 + clip0) * 0.5
  const y = viewport1 + viewport3 * (1 + up * clip1) * 0.5
  const z = least === 0 ? clip2 : (clip2 + 1) * 0.5
  if (out === undefined) return newVec3(x, y, z)
  if (!(out.length === 3 && (out.constructor === Float32Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  out[2] = z
  return out
}

export const unproject = (
  m: AnyMat,
  screen: ArrayLike<number>,
  viewport: ArrayLike<number>,
  least: number,
  up: number,
  out?: MatData,
): MatData => {
  try {
    if (!(m.rows === 4 && m.cols === 4)) throw misfit()
    const mData = m.data
    return Array.isArray(mData)
      ? unprojectPlain(mData, screen, viewport, least, up, out)
      : unprojectTyped(mData, screen, viewport, least, up, out)
  } catch (error) {
    checkArguments('transform.unproject', 'mat4,vec3,vec4,vec3?', m, screen, viewport, out)
    throw error
  }
}

const unprojectPlain = (
  mData: MatData,
  screen: ArrayLike<number>,
  viewport: ArrayLike<number>,
  least: number,
  up: number,
  out?: MatData,
): MatData => {
  const screen0 = screen[0]
  const screen1 = screen[1]
  const screen2 = screen[2]
  const viewport0 = viewport[0]
  const viewport1 = viewport[1]
  const viewport2 = viewport[2]
  const viewport3 = viewport[3]
  if (
    !(
      mData.length === 16 &&
      screen.length === 3 &&
      (typeof screen0 === 'number' || typeof screen === 'object') &&
      viewport.length === 4 &&
      (typeof viewport0 === 'number' || typeof viewport === 'object')
    )
  )
    throw misfit()
  if (!Number.isFinite(screen0 + screen1 + screen2)) checkAllFinite('transform.unproject', screen)
  if (!(viewport2 > 0 && viewport3 > 0 && Number.isFinite(viewport0 + viewport1 + viewport2 + viewport3))) {
    checkViewport('transform.unproject', viewport)
  }
  const clip0 = (2 * (screen0 - viewport0)) / viewport2 - 1
  const clip1 = up * ((2 * (screen1 - viewport1)) / viewport3 - 1)
  const clip2 = least + screen2 * (1 - least)
  const { data } = inverted
  data[0] = mData[0]
  data[1] = mData[1]
  data[2] = mData[2]
  data[3] = mData[3]
  data[4] = mData[4]
  data[5] = mData[5]
  data[6] = mData[6]
  data[7] = mData[7]
  data[8] = mData[8]
  data[9] = mData[9]
  data[10] = mData[10]
  data[11] = mData[11]
  data[12] = mData[12]
  data[13] = mData[13]
  data[14] = mData[14]
  data[15] = mData[15]
  if (tryInverse4('transform.unproject', inverted, inverted) === undefined)
    refuseInverse('transform.unproject', inverted, undefined)
  const a0 = data[0]
  const a1 = data[1]
  const a2 = data[2]
  const a3 = data[3]
  const a4 = data[4]
  const a5 = data[5]
  const a6 = data[6]
  const a7 = data[7]
  const a8 = data[8]
  const a9 = data[9]
  const a10 = data[10]
  const a11 = data[11]
  const a12 = data[12]
  const a13 = data[13]
  const a14 = data[14]
  const a15 = data[15]
  const w = a3 * clip0 + a7 * clip1 + a11 * clip2 + a15
  const world0 = (a0 * clip0 + a4 * clip1 + a8 * clip2 + a12) / w
  const world1 = (a1 * clip0 + a5 * clip1 + a9 * clip2 + a13) / w
  const world2 = (a2 * clip0 + a6 * clip1 + a10 * clip2 + a14) / w
  if (!Number.isFinite(world0 + world1 + world2))
    checkFiniteResult('transform.unproject', newVec3(world0, world1, world2))
  if (out === undefined) return newVec3(world0, world1, world2)
  if (!(out.length === 3 && (out.constructor === Array || isStorage(out)))) throw misfit()
  out[0] = world0
  out[1] = world1
  out[2] = world2
  return out
}

const unprojectTyped = (
  mData: MatData,
  screen: ArrayLike<number>,
  viewport: ArrayLike<number>,
  least: number,
  up: number,
  out?: MatData,
): MatData => {
  const screen0 = screen[0]
  const screen1 = screen[1]
  const screen2 = screen[2]
  const viewport0 = viewport[0]
  const viewport1 = viewport[1]
  const viewport2 = viewport[2]
  const viewport3 = viewport[3]
  if (
    !(
      mData.length === 16 &&
      screen.length === 3 &&
      (typeof screen0 === 'number' || typeof screen === 'object') &&
      viewport.length === 4 &&
      (typeof viewport0 === 'number' || typeof viewport === 'object')
    )
  )
    throw misfit()
  if (!Number.isFinite(screen0 + screen1 + screen2)) checkAllFinite('transform.unproject', screen)
  if (!(viewport2 > 0 && viewport3 > 0 && Number.isFinite(viewport0 + viewport1 + viewport2 + viewport3))) {
    checkViewport('transform.unproject', viewport)
  }
  const clip0 = (2 * (screen0 - viewport0)) / viewport2 - 1
  const clip1 = up * ((2 * (screen1 - viewport1)) / viewport3 - 1)
  const clip2 = least + screen2 * (1 - least)
  const { data } = inverted
  data[0] = mData[0]
  data[1] = mData[1]
  data[2] = mData[2]
  data[3] = mData[3]
  data[4] = mData[4]
  data[5] = mData[5]
  data[6] = mData[6]
  data[7] = mData[7]
  data[8] = mData[8]
  data[9] = mData[9]
  data[10] = mData[10]
  data[11] = mData[11]
  data[12] = mData[12]
  data[13] = mData[13]
  data[14] = mData[14]
  data[15] = mData[15]
  if (tryInverse4('transform.unproject', inverted, inverted) === undefined)
    refuseInverse('transform.unproject', inverted, undefined)
  const a0 = data[0]
  const a1 = data[1]
  const a2 = data[2]
  const a3 = data[3]
  const a4 = data[4]
  const a5 = data[5]
  const a6 = data[6]
  const a7 = data[7]
  const a8 = data[8]
  const a9 = data[9]
  const a10 = data[10]
  const a11 = data[11]
  const a12 = data[12]
  const a13 = data[13]
  const a14 = data[14]
  const a15 = data[15]
  const w = a3 * clip0 + a7 * clip1 + a11 * clip2 + a15
  const world0 = (a0 * clip0 + a4 * clip1 + a8 * clip2 + a12) / w
  const world1 = (a1 * clip0 + a5 * clip1 + a9 * clip2 + a13) / w
  const world2 = (a2 * clip0 + a6 * clip1 + a10 * clip2 + a14) / w
  if (!Number.isFinite(world0 + world1 + world2))
    checkFiniteResult('transform.unproject', newVec3(world0, world1, world2))
  if (out === undefined) return newVec3(world0, world1, world2)
  if (!(out.length === 3 && (out.constructor === Float32Array || isStorage(out)))) throw misfit()
  out[0] = world0
  out[1] = world1
  out[2] = world2
  return out
}
