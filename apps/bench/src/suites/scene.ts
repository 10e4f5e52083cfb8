// A frame of a scene: each node composes its local matrix, and multiplies it by its parent's world matrix.
import { type Mat, mat, mat4, type Quat, transform, type Vec } from '@shapewise/linalg'
import { mat4 as gl } from 'gl-matrix'
import { mat4 as cat } from 'mathcat'
import { entrant, type Group, group, type Peers, preparedRow } from '../harness/index.js'
import { NODES, packed } from '../scene.js'
import { rotation, scattered } from '../small-operands.js'

export { warmUp } from './small.js'

export const variants = ['plain arrays', 'f32', 'packed buffers'] as const

interface Node<Vector, Rotation, Matrix> {
  readonly translation: Vector
  readonly rotation: Rotation
  readonly scale: Vector
  readonly local: Matrix
  readonly world: Matrix
  readonly parent: Matrix
}

const parents = Int32Array.from({ length: NODES }, (_, i) => (i - 1) >> 2)
const translationOf = scattered(3, 1)
const scaleOf = (k: number): number[] => scattered(3, 2)(k).map((x) => 1 + x / 8)
const single = (values: ArrayLike<number>): Float32Array => Float32Array.from(values)
const plain = (values: ArrayLike<number>): number[] => Array.from(values, Math.fround)

function nodesOf<Vector, Rotation, Matrix>(
  store: (values: ArrayLike<number>) => unknown,
  identity: () => Matrix,
): Node<Vector, Rotation, Matrix>[] {
  const nodes: Node<Vector, Rotation, Matrix>[] = []
  for (let k = 0; k < NODES; k++) {
    nodes.push({
      translation: store(translationOf(k)) as Vector,
      rotation: store(rotation(1)(k)) as Rotation,
      scale: store(scaleOf(k)) as Vector,
      local: identity(),
      world: identity(),
      parent: k === 0 ? identity() : nodes[parents[k]].world,
    })
  }
  return nodes
}

function peers(withMathcat: boolean): Peers {
  const glNodes = nodesOf<never, never, gl>(single, gl.create)
  const catNodes = nodesOf<never, never, ReturnType<typeof cat.create>>(plain, cat.create)
  const frames = {
    'gl-matrix': () => {
      for (const node of glNodes) {
        gl.fromRotationTranslationScale(node.local, node.rotation, node.translation, node.scale)
        gl.mul(node.world, node.parent, node.local)
      }
      return glNodes[NODES - 1].world
    },
    mathcat: () => {
      for (const node of catNodes) {
        cat.fromRotationTranslationScale(node.local, node.rotation, node.translation, node.scale)
        cat.mul(node.world, node.parent, node.local)
      }
      return catNodes[NODES - 1].world
    },
  }
  return withMathcat ? frames : { 'gl-matrix': frames['gl-matrix'] }
}

function frameOfNodes(f32: boolean): () => Mat<4, 4> {
  const identity = (): Mat<4, 4> => (f32 ? mat.toFloat32(mat4.identity()) : mat4.identity())
  const nodes = nodesOf<Vec<3>, Quat, Mat<4, 4>>(f32 ? single : plain, identity)
  return () => {
    for (const node of nodes) {
      transform.compose(node.translation, node.rotation, node.scale, node.local)
      mat4.mul(node.parent, node.local, node.world)
    }
    return nodes[NODES - 1].world
  }
}

function frameOfBuffers(): () => Float32Array {
  const [translations, rotations, scales] = [translationOf, rotation(1), scaleOf].map((make) =>
    packed(NODES, make),
  )
  const worlds = new Float32Array(16 * NODES)
  return () =>
    transform.worldMatrices(transform.composeEach(translations, rotations, scales, worlds), parents, worlds)
}

export default (storage: (typeof variants)[number]): Group[] => [
  group('linalg', 'Whole programs', [
    preparedRow([], `A frame of 10,000 scene nodes, ${storage}`, () => ({
      ours:
        storage === 'packed buffers'
          ? entrant(frameOfBuffers(), { read: (worlds) => worlds.subarray(-16) })
          : frameOfNodes(storage === 'f32'),
      peers: peers(storage !== 'f32'),
      items: NODES,
      tolerance: 1e-4,
    })),
  ]),
]
