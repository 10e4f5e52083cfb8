// The numbers that live inside a bit stream.
import { ArgumentError } from '@shapewise/dim'
import type { Codec } from '../core/codec.js'
import { define } from '../core/define.js'
import { type Dependency, dependencyOn } from '../core/dependency.js'
import type { Emitter } from '../core/emitter.js'
import { Fault, mismatch } from '../core/fault.js'
import type { FieldReference } from '../core/field-reference.js'
import { BOX_WEIGHT } from '../core/memory.js'
import type { Access, Field, Node } from '../core/node.js'
import { optionsOf } from '../core/options.js'
import type { Reader } from '../core/reader.js'
import { emitRelyOn, lookUp, relyOn } from '../core/scope.js'
import type { Writer } from '../core/writer.js'
import { boolNode } from '../fields/bool.js'
import { checkInteger } from '../fields/integer.js'
import { converted } from '../fields/transform.js'
import { checkUnsigned, fold, unfold } from '../fields/varint.js'
import {
  emitReadBits,
  emitReadRun,
  emitWriteBits,
  emitWriteRun,
  readBits,
  readRun,
  writeBits,
  writeRun,
} from './primitives.js'

const MAX_WIDTH = 53

const POWERS = /* @__PURE__ */ Array.from({ length: MAX_WIDTH + 1 }, (_, width) => 2 ** width)

type WidthReference<Width> = Width extends string ? FieldReference<Width, number, false> : never

/** A number whose size in bits is `Width`, if that is not the name of a field. */
type OfWidth<Width> = Codec<number, number, Width extends number ? Width : undefined, WidthReference<Width>>

/** A number of bits that the schema or an earlier field gives. */
interface Width {
  readonly fixed: number | undefined
  readonly dependencies: readonly Dependency[]
  read(reader: Reader): number
  write(writer: Writer): number
  emit(code: Emitter, direction: 'read' | 'write'): string
}

function isWidth(width: unknown): width is number {
  return Number.isInteger(width) && (width as number) >= 0 && (width as number) <= MAX_WIDTH
}

function checkWidth(width: unknown, position?: number): number {
  if (!isWidth(width)) throw mismatch(`a width from 0 to ${MAX_WIDTH}`, width, position)
  return width
}

function widthOf(operation: string, width: number | string): Width {
  if (typeof width !== 'string') {
    if (!isWidth(width))
      throw new ArgumentError(operation, `a width from 0 to ${MAX_WIDTH}, or the name of a field`, width)
    return { fixed: width, dependencies: [], read: () => width, write: () => width, emit: () => `${width}` }
  }
  const field = dependencyOn(operation, width, 'value')
  return {
    fixed: undefined,
    dependencies: [field],
    read: (reader) => checkWidth(lookUp(reader, field), reader.position),
    write: (writer) => checkWidth(relyOn(writer, field)),
    emit: (code, direction) =>
      code.local(
        `${code.use(checkWidth)}(${direction === 'read' ? code.lookUp(field) : emitRelyOn(code, field)})`,
      ),
  }
}

function bitCode(field: Pick<Field, 'type' | 'minSize'> & Partial<Field> & Access): Node {
  // Codes of varying length are for small numbers, which need no box.
  return { kind: 'bitCode', size: undefined, weight: 0, dependencies: [], ...field }
}

function checkSafe(value: number, position?: number): number {
  if (value > Number.MAX_SAFE_INTEGER) throw new Fault('a number of more than 53 bits', position)
  return value
}

function integerNode(operation: 'ubits' | 'sbits', given: number | string): Node {
  const width = widthOf(operation, given)
  const signed = operation === 'sbits'
  const toValue = (bits: number, count: number): number =>
    signed && 2 * bits >= POWERS[count] ? bits - POWERS[count] : bits
  function toBits(value: unknown, count: number): number {
    const min = signed && count > 0 ? -POWERS[count - 1] : 0
    const integer = checkInteger(value, min, min + POWERS[count] - 1)
    return integer < 0 ? integer + POWERS[count] : integer
  }
  return bitCode({
    type: `${operation}(${given})`,
    size: width.fixed,
    minSize: width.fixed ?? 0,
    weight: (width.fixed ?? 0) > 30 ? BOX_WEIGHT : 0,
    dependencies: width.dependencies,
    read(reader) {
      const count = width.read(reader)
      return toValue(readBits(reader, count), count)
    },
    write(writer, value) {
      const count = width.write(writer)
      writeBits(writer, count, toBits(value, count))
    },
    emitRead(code) {
      const count = width.emit(code, 'read')
      const bits = emitReadBits(code, count)
      return signed ? `${code.use(toValue)}(${bits},${count})` : bits
    },
    emitWrite(code, value) {
      const count = width.emit(code, 'write')
      emitWriteBits(code, count, code.local(`${code.use(toBits)}(${value},${count})`))
    },
  })
}

/**
 * An unsigned integer in a {@link bitStream}, of up to 53 bits. `width` is a number, or the name of an earlier
 * field, which encoding reads and does not fill in.
 *
 * @throws {@link ArgumentError} for a width outside 0 to 53.
 */
export function ubits<Width extends number | string>(width: Width): OfWidth<Width> {
  return define(integerNode('ubits', width))
}

/**
 * The same as {@link ubits}, in two's complement.
 *
 * @throws {@link ArgumentError} for a width outside 0 to 53.
 */
export function sbits<Width extends number | string>(width: Width): OfWidth<Width> {
  return define(integerNode('sbits', width))
}

/** One bit of a {@link bitStream}, as a boolean. */
export const bit: Codec<boolean, boolean, 1> = /* @__PURE__ */ (() =>
  define(boolNode(integerNode('ubits', 1), 'bit')))()

/**
 * A count in a {@link bitStream}, stored as that many zeros and then a one. With `stopBit: 0` it is ones and
 * then a zero.
 *
 * @throws {@link ArgumentError} unless `stopBit` is 0 or 1.
 */
export function unary(options?: { readonly stopBit?: 0 | 1 | undefined }): Codec<number, number, undefined> {
  const { stopBit = 1 } = optionsOf('unary', options)
  if (stopBit !== 0 && stopBit !== 1) throw new ArgumentError('unary', '0 or 1 as stopBit', stopBit)
  const node = bitCode({
    type: 'unary',
    minSize: 1,
    read: (reader) => readRun(reader, stopBit),
    write: (writer, value) => writeRun(writer, checkUnsigned(value), stopBit),
    emitRead: (code) => emitReadRun(code, stopBit),
    emitWrite: (code, value) => emitWriteRun(code, `${code.use(checkUnsigned)}(${value})`, stopBit),
  })
  return define(node)
}

function riceNode(operation: string, parameter: number | string): Node {
  const width = widthOf(operation, parameter)
  return bitCode({
    type: `${operation}(${parameter})`,
    minSize: 1 + (width.fixed ?? 0),
    dependencies: width.dependencies,
    read(reader) {
      const start = reader.position
      const count = width.read(reader)
      return checkSafe(readRun(reader, 1) * POWERS[count] + readBits(reader, count), start)
    },
    write(writer, value) {
      const count = width.write(writer)
      const integer = checkUnsigned(value)
      writeRun(writer, Math.floor(integer / POWERS[count]), 1)
      writeBits(writer, count, integer % POWERS[count])
    },
    emitRead(code) {
      const count = width.emit(code, 'read')
      const high = emitReadRun(code, 1)
      return `${code.use(checkSafe)}(${high}*${code.use(POWERS)}[${count}]+${emitReadBits(code, count)})`
    },
    emitWrite(code, value) {
      const count = width.emit(code, 'write')
      const scale = code.local(`${code.use(POWERS)}[${count}]`)
      const high = code.local(`Math.floor(${code.use(checkUnsigned)}(${value})/${scale})`)
      emitWriteRun(code, high, 1)
      emitWriteBits(code, count, `${value}-${high}*${scale}`)
    },
  })
}

/**
 * A Rice code in a {@link bitStream}: the high part of a number as {@link unary} zeros, and then its low
 * `parameter` bits. `parameter` is a number or the name of an earlier field.
 *
 * @throws {@link ArgumentError} for a parameter outside 0 to 53.
 */
export function rice<Parameter extends number | string>(
  parameter: Parameter,
): Codec<number, number, undefined, WidthReference<Parameter>> {
  return define(riceNode('rice', parameter))
}

/**
 * A {@link rice} code of a signed number, in the order 0, -1, 1, -2, 2, as in FLAC.
 *
 * @throws {@link ArgumentError} for a parameter outside 0 to 53.
 */
export function signedRice<Parameter extends number | string>(
  parameter: Parameter,
): Codec<number, number, undefined, WidthReference<Parameter>> {
  const inner = riceNode('signedRice', parameter)
  return define(
    converted(inner, { type: inner.type, decode: unfold as (stored: unknown) => number, encode: fold }),
  )
}

/** How many bits follow the leading one of `value + 1`. */
function golombWidth(value: unknown): number {
  const integer = checkUnsigned(value) + 1
  return integer < 2 ** 32 ? 31 - Math.clz32(integer) : POWERS.findLastIndex((power) => power <= integer)
}

function golombNode(): Node {
  return bitCode({
    type: 'expGolomb',
    minSize: 1,
    read(reader) {
      const start = reader.position
      const count = readRun(reader, 1)
      return checkSafe(count > MAX_WIDTH ? Infinity : POWERS[count] - 1 + readBits(reader, count), start)
    },
    write(writer, value) {
      const count = golombWidth(value)
      writeRun(writer, count, 1)
      writeBits(writer, count, (value as number) - (POWERS[count] - 1))
    },
    emitRead(code) {
      const count = emitReadRun(code, 1)
      code.bailIf(`${count}>${MAX_WIDTH}`)
      return `${code.use(checkSafe)}(${code.use(POWERS)}[${count}]-1+${emitReadBits(code, count)})`
    },
    emitWrite(code, value) {
      const count = code.local(`${code.use(golombWidth)}(${value})`)
      emitWriteRun(code, count, 1)
      emitWriteBits(code, count, `${value}-(${code.use(POWERS)}[${count}]-1)`)
    },
  })
}

/** An exponential-Golomb code of order 0 in a {@link bitStream}: `ue(v)` in H.264 and H.265. */
export const expGolomb: Codec<number, number, undefined> = /* @__PURE__ */ (() => define(golombNode()))()

/** An {@link expGolomb} code of a signed number, in the order 0, 1, -1, 2, -2: `se(v)` in H.264 and H.265. */
export const signedExpGolomb: Codec<number, number, undefined> = /* @__PURE__ */ (() =>
  define(
    converted(golombNode(), {
      type: 'signedExpGolomb',
      decode: (stored) => 0 - unfold(stored as number),
      encode: (value) => fold(0 - checkInteger(value, 1 - 2 ** 52, 2 ** 52)),
    }),
  ))()
