import { ArgumentError } from '@shapewise/dim'
import type { AnyCodec, Codec, Infer, InferInput, ReferencesOf } from '../core/codec.js'
import { define, nodeOf } from '../core/define.js'
import { type Dependency, outsideStruct } from '../core/dependency.js'
import { asDecodeError, Fault, guarded } from '../core/fault.js'
import { type Node, partsOf } from '../core/node.js'
import { Reader } from '../core/reader.js'
import type { Scope } from '../core/scope.js'
import { checkHasEnd } from '../lengths/to-end.js'
import { noteVisit } from '../pointers/follow.js'
import { FileReader, type PagedFile, readPaged } from './file-reader.js'

/** A field that has been passed over. It is decoded once, so both methods keep giving the same value. */
export interface OnDemand<Value> {
  /**
   * Decodes the field from the bytes that were given to `decode` or `read`.
   *
   * @throws {@link DecodeError} if they do not fit, or if the field is from {@link readFrom} and is not yet loaded.
   */
  get(): Value
  /** The same, for a field from {@link readFrom} too. */
  load(): Promise<Value>
}

/** About how many bytes of memory an unread field takes, and a copy of one struct around it. */
const WEIGHT = 160
const SCOPE_WEIGHT = 480

/** A copy of the values that a field needs, so that an edit to a length or an offset cannot change what is read later. */
function frozen(scope: Scope | undefined, dependencies: readonly Dependency[]): Scope | undefined {
  if (!scope || dependencies.length === 0) return undefined
  const keys = dependencies.flatMap(({ up, path }) => (up === 0 ? path.slice(0, 1) : []))
  const values = Object.fromEntries(keys.map((key) => [key, scope.values[key]]))
  const { members, start, starts } = scope
  return {
    parent: frozen(scope.parent, outsideStruct(dependencies)),
    members,
    values,
    start,
    starts,
    ends: [],
  }
}

type Place = Pick<Reader, 'position' | 'end' | 'regionStart' | 'bounded' | 'scope' | 'index'>

class Unread implements OnDemand<unknown> {
  readonly #node: Node
  readonly #source: Uint8Array | PagedFile
  readonly #origin: number
  readonly #place: Place
  #decoded: { value: unknown } | undefined

  constructor(node: Node, reader: Reader) {
    const { position, end, regionStart, bounded, index } = reader
    const scope = frozen(reader.scope, node.dependencies)
    this.#node = node
    this.#source = reader instanceof FileReader ? reader.paged : reader.bytes
    this.#origin = reader.origin
    this.#place = { position, end, regionStart, bounded, scope, index }
  }

  #read(reader: Reader): { value: unknown } {
    return { value: this.#node.read(Object.assign(reader, this.#place)) }
  }

  get(): unknown {
    const source = this.#source
    try {
      // A file's pages come and go, so that this would work only now and then. It is made to fail always.
      if (!(this.#decoded || source instanceof Uint8Array))
        throw new Fault('is in a file: use load()', this.#place.position, 'truncated')
      this.#decoded ??= this.#read(new Reader(source as Uint8Array, this.#origin))
      return this.#decoded.value
    } catch (error) {
      throw asDecodeError(error)
    }
  }

  async load(): Promise<unknown> {
    const source = this.#source
    if (!(this.#decoded || source instanceof Uint8Array)) {
      const decoded = await readPaged(source, this.#origin, (reader) => this.#read(reader))
      this.#decoded ??= decoded
    }
    return this.get()
  }
}

/** How to move past a field without building its value. */
function skipperOf(node: Node): (reader: Reader) => void {
  const { size } = node
  if (size !== undefined) return (reader) => reader.skip(size)
  if (node.kind === 'converted') return skipperOf(node.inner)
  if ('skip' in node) return node.skip

  throw new ArgumentError('onDemand', 'a field of fixed size, bytes, a region or a pointer', node.type)
}

/** Whether the data of the field may lie anywhere in the message. */
function reachesOut(node: Node): boolean {
  return (node.kind === 'pointer' && node.leavesRegion) || partsOf(node).some(reachesOut)
}

/** Whether the field is a pointer, perhaps behind conversions. */
function pointsAway(node: Node): boolean {
  return node.kind === 'converted' ? pointsAway(node.inner) : node.kind === 'pointer'
}

/**
 * A field that is decoded only when you ask for it. Decoding passes over it, so it must be of fixed size, `bytes`,
 * a {@link region} or a {@link pointer}. Encoding takes such a field as it was decoded, or a new value.
 *
 * @throws {@link ArgumentError} if the end of the field cannot be found without decoding it.
 * @example
 * ```ts
 * import { array, f32le, onDemand, region, struct, toEnd, u8 } from '@shapewise/codec'
 *
 * const Track = struct({ id: u8, samples: onDemand(region(array(f32le, toEnd), u8)) })
 * Track.decode(Track.encode({ id: 1, samples: [0.5] })).samples.get() // [0.5]
 * ```
 */
export function onDemand<C extends AnyCodec>(
  codec: C,
): Codec<OnDemand<Infer<C>>, InferInput<C> | OnDemand<Infer<C>>, C['size'], ReferencesOf<C>> {
  const inner = nodeOf('onDemand', codec)
  const skip = skipperOf(inner)
  const [isPointer, anywhere] = [pointsAway(inner), reachesOut(inner)]
  const { type, size, minSize, dependencies } = inner
  const contentOf = (given: unknown): unknown =>
    given instanceof Unread ? guarded(() => given.get()) : given
  const node: Node = {
    kind: 'onDemand',
    inner,
    type,
    size,
    minSize,
    weight: WEIGHT + (dependencies.length > 0 ? SCOPE_WEIGHT : 0),
    dependencies,
    read(reader) {
      const value = new Unread(inner, reader)
      skip(reader)
      // Data that is reached through an offset may lie anywhere, so no byte is known to be left over.
      if (isPointer) {
        checkHasEnd(reader)
        noteVisit(reader, reader.end, reader.end)
      }
      if (anywhere && !reader.streaming) reader.furthest = reader.inputEnd
      return value
    },
    write: (writer, value) => inner.write(writer, contentOf(value)),
    emitWrite: (code, value) => code.write(inner, code.local(`${code.use(contentOf)}(${value})`)),
  }
  return define(node)
}
