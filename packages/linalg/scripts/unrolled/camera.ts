// The kernels of cameras: views, projections, and the way between the world and a viewport.
import { returnIdentityWith, rowTimes, toMatrix, toVector } from './affine.js'
import { repeat, type Template } from './frame.js'
import { fileOf } from './imports.js'
import { knownNumber, matrix, type Parameter, vector } from './parameters.js'
import { affineOf } from './quat.js'
import { crossOf, define, dotOf, list, returnMatrix, returnVector } from './statements.js'

const AXES = ['right', 'above', 'back']

/**
 * Declares the camera's three axes. One that looks nearly along `up`, or has extreme lengths, takes more
 * care.
 */
const AIM = `${define(
  'back',
  list(3, (i) => `eye${i} - target${i}`),
  'let',
)}
  ${define('right', crossOf('up', 'back'), 'let')}
  const backSquares = ${dotOf(3, 'back', 'back')}
  const rightSquares = ${dotOf(3, 'right', 'right')}
  if (isModerate(backSquares) && isModerate(rightSquares) && rightSquares > 1e-3 * backSquares * (${dotOf(3, 'up', 'up')})) {
    const backLength = Math.sqrt(backSquares)
    const rightLength = Math.sqrt(rightSquares)
    ${repeat(3, (i) => `back${i} /= backLength`)}
    ${repeat(3, (i) => `right${i} = right${i} / rightLength + 0`)}
  } else {
    const { back, right } = aimCarefully(operation, eye, target, up)
    ${repeat(3, (i) => `back${i} = back[${i}]`)}
    ${repeat(3, (i) => `right${i} = right[${i}]`)}
  }
  ${define('above', crossOf('back', 'right'))}`

function view(name: string, linear: string[], translation: string[]): string {
  const parameters = { eye: vector(3), target: vector(3), up: vector(3) }
  return toMatrix(name, 4, parameters, `${AIM}\n${returnMatrix(affineOf(linear, translation))}`)
}

export const views: Template = fileOf(
  'src/transform/view.generated.ts',
  [
    view(
      'lookAt',
      list(9, (k) => `${AXES[k % 3]}${Math.floor(k / 3)}`),
      AXES.map((axis) => `0 - (${dotOf(3, axis, 'eye')})`),
    ),
    view(
      'targetTo',
      list(9, (k) => `${AXES[Math.floor(k / 3)]}${k % 3}`),
      list(3, (i) => `eye${i}`),
    ),
  ],
  { 'transform/aim': ['aimCarefully'] },
)

/** Numbers that are tested together, and refused by one function of src/transform/projection-checks.ts. */
function checkedTogether(names: string[], tests: string[], check: string): Record<string, Parameter> {
  const first = {
    ...knownNumber,
    fits: () => tests.join(' && '),
    check: `${check}(operation, ${names.join(', ')})`,
  }
  return Object.fromEntries(names.map((name, i) => [name, i === 0 ? first : knownNumber]))
}

function isExtent(from: string, to: string): string {
  return `Number.isFinite(${from}) && Number.isFinite(${to}) && ${from} !== ${to}`
}

const ARE_DISTANCES = "typeof near === 'number' && typeof far === 'number' && near > 0 && far > near"

/** The depths in clip space of the near and far planes. */
const DEPTHS = { nearDepth: knownNumber, farDepth: knownNumber }

const BOX = ['left', 'right', 'bottom', 'top', 'near', 'far']
const ARE_SIDES = [isExtent('left', 'right'), isExtent('bottom', 'top')]
const SIZE = 'const width = right - left\nconst height = top - bottom'

/** In terms of `ratio`, an infinite `far` needs no case of its own. */
function perspectiveWith(
  name: string,
  parameters: Record<string, Parameter>,
  prelude: string,
  changed: Record<number, string>,
): string {
  const body = `${prelude}
    const fall = nearDepth - farDepth
    const ratio = near / (far - near)
    ${returnIdentityWith(4, { ...changed, 10: 'fall * ratio - farDepth', 11: '-1', 14: 'fall * near * (1 + ratio)', 15: '0' })}`
  return toMatrix(name, 4, { ...parameters, ...DEPTHS }, body)
}

export const projections: Template = fileOf(
  'src/transform/projection.generated.ts',
  [
    perspectiveWith(
      'perspective',
      checkedTogether(
        ['fovY', 'aspect', 'near', 'far'],
        [
          "typeof fovY === 'number' && fovY > 0 && fovY < Math.PI && Number.isFinite(aspect) && aspect > 0",
          ARE_DISTANCES,
        ],
        'checkPerspective',
      ),
      'const focal = 1 / Math.tan(fovY / 2)',
      { 0: 'focal / aspect', 5: 'focal' },
    ),
    perspectiveWith('frustum', checkedTogether(BOX, [...ARE_SIDES, ARE_DISTANCES], 'checkFrustum'), SIZE, {
      0: '(2 * near) / width',
      5: '(2 * near) / height',
      8: '(right + left) / width',
      9: '(top + bottom) / height',
    }),
    toMatrix(
      'orthographic',
      4,
      { ...checkedTogether(BOX, [...ARE_SIDES, isExtent('near', 'far')], 'checkBox'), ...DEPTHS },
      `${SIZE}
      const slope = (nearDepth - farDepth) / (far - near)
      ${returnIdentityWith(4, {
        0: '2 / width',
        5: '2 / height',
        10: 'slope',
        12: '0 - (right + left) / width',
        13: '0 - (top + bottom) / height',
        14: 'nearDepth + slope * near',
      })}`,
    ),
  ],
  { 'transform/projection-checks': ['checkBox', 'checkFrustum', 'checkPerspective'] },
)

const CHECK_VIEWPORT = `if (!(viewport2 > 0 && viewport3 > 0 && Number.isFinite(viewport0 + viewport1 + viewport2 + viewport3))) {
    checkViewport(operation, viewport)
  }`

/**
 * `least` is the least depth in clip space, and `up` is 1 where y grows upward and -1 where it grows
 * downward.
 */
const SCREEN = { viewport: vector(4), least: knownNumber, up: knownNumber }

function project(): string {
  const body = `${CHECK_VIEWPORT}
    const w = ${rowTimes(4, 'm', 3, 'world', 1)}
    ${define(
      'clip',
      list(3, (i) => `(${rowTimes(4, 'm', i, 'world', 1)}) / w`),
    )}
    ${returnVector([
      'viewport0 + viewport2 * (1 + clip0) * 0.5',
      'viewport1 + viewport3 * (1 + up * clip1) * 0.5',
      'least === 0 ? clip2 : (clip2 + 1) * 0.5',
    ])}`
  return toVector('project', 3, { m: matrix(4), world: vector(3), ...SCREEN }, body)
}

function unproject(): string {
  const body = `if (!Number.isFinite(screen0 + screen1 + screen2)) checkAllFinite(operation, screen)
    ${CHECK_VIEWPORT}
    const clip0 = (2 * (screen0 - viewport0)) / viewport2 - 1
    const clip1 = up * ((2 * (screen1 - viewport1)) / viewport3 - 1)
    const clip2 = least + screen2 * (1 - least)
    const { data } = inverted
    ${repeat(16, (k) => `data[${k}] = mData[${k}]`)}
    if (tryInverse4(operation, inverted, inverted) === undefined) refuseInverse(operation, inverted, undefined)
    ${define(
      'a',
      list(16, (k) => `data[${k}]`),
    )}
    const w = ${rowTimes(4, 'a', 3, 'clip', 1)}
    ${define(
      'world',
      list(3, (i) => `(${rowTimes(4, 'a', i, 'clip', 1)}) / w`),
    )}
    if (!Number.isFinite(world0 + world1 + world2)) checkFiniteResult(operation, newVec3(world0, world1, world2))
    ${returnVector(list(3, (i) => `world${i}`))}`
  return toVector('unproject', 3, { m: matrix(4), screen: vector(3), ...SCREEN }, body)
}

export const viewports: Template = fileOf(
  'src/transform/viewport.generated.ts',
  [
    '/** The inverse in 64 bits, whatever the matrix is stored in. */\nconst inverted = /* @__PURE__ */ newMat4()\n',
    project(),
    unproject(),
  ],
  {
    'cofactors/inverse.generated': ['tryInverse4'],
    'cofactors/pivoting': ['refuseInverse'],
    'transform/viewport-checks': ['checkFiniteResult', 'checkViewport'],
  },
)
