// Element-wise arithmetic. src/elementwise/blocks.ts describes the arguments, and the room past each block.
import { larger, smaller } from '../lanes'

enum Op {
  Add,
  Sub,
  Mul,
  Div,
  Minimum,
  Maximum,
  Neg,
  Abs,
  Sqrt,
  Relu,
  Floor,
  Ceil,
  Round,
}

function apply<T>(op: Op, a: v128, b: v128): v128 {
  if (op === Op.Add) return v128.add<T>(a, b)
  if (op === Op.Sub) return v128.sub<T>(a, b)
  if (op === Op.Mul) return v128.mul<T>(a, b)
  if (op === Op.Div) return v128.div<T>(a, b)
  if (op === Op.Minimum) return smaller<T>(a, b)
  if (op === Op.Maximum) return larger<T>(a, b)
  if (op === Op.Neg) return v128.neg<T>(a)
  if (op === Op.Abs) return v128.abs<T>(a)
  if (op === Op.Sqrt) return v128.sqrt<T>(a)
  if (op === Op.Relu) return v128.pmax<T>(a, i32x4.splat(0))
  if (op === Op.Floor) return v128.floor<T>(a)
  if (op === Op.Ceil) return v128.ceil<T>(a)
  return v128.nearest<T>(a)
}

function loop<T>(op: Op, end: usize, to: usize, x: usize, y: usize): void {
  for (; to < end; to += 32, x += 32, y += 32) {
    v128.store(to, inline.always(apply<T>(op, v128.load(x), v128.load(y))))
    v128.store(to, inline.always(apply<T>(op, v128.load(x, 16), v128.load(y, 16))), 16)
  }
}

/** Each export inlines this with a constant `op`, which leaves two loops with no branch inside. */
function run(op: Op, size: usize, count: usize, to: usize, x: usize, y: usize): void {
  if (size === 4) inline.always(loop<f32>(op, 4 * (to + count), 4 * to, 4 * x, 4 * y))
  else inline.always(loop<f64>(op, 8 * (to + count), 8 * to, 8 * x, 8 * y))
}

export function add(size: usize, count: usize, to: usize, x: usize, y: usize): void {
  inline.always(run(Op.Add, size, count, to, x, y))
}

export function sub(size: usize, count: usize, to: usize, x: usize, y: usize): void {
  inline.always(run(Op.Sub, size, count, to, x, y))
}

export function mul(size: usize, count: usize, to: usize, x: usize, y: usize): void {
  inline.always(run(Op.Mul, size, count, to, x, y))
}

export function div(size: usize, count: usize, to: usize, x: usize, y: usize): void {
  inline.always(run(Op.Div, size, count, to, x, y))
}

export function minimum(size: usize, count: usize, to: usize, x: usize, y: usize): void {
  inline.always(run(Op.Minimum, size, count, to, x, y))
}

export function maximum(size: usize, count: usize, to: usize, x: usize, y: usize): void {
  inline.always(run(Op.Maximum, size, count, to, x, y))
}

export function neg(size: usize, count: usize, to: usize, x: usize): void {
  inline.always(run(Op.Neg, size, count, to, x, x))
}

export function abs(size: usize, count: usize, to: usize, x: usize): void {
  inline.always(run(Op.Abs, size, count, to, x, x))
}

export function sqrt(size: usize, count: usize, to: usize, x: usize): void {
  inline.always(run(Op.Sqrt, size, count, to, x, x))
}

export function relu(size: usize, count: usize, to: usize, x: usize): void {
  inline.always(run(Op.Relu, size, count, to, x, x))
}

export function floor(size: usize, count: usize, to: usize, x: usize): void {
  inline.always(run(Op.Floor, size, count, to, x, x))
}

export function ceil(size: usize, count: usize, to: usize, x: usize): void {
  inline.always(run(Op.Ceil, size, count, to, x, x))
}

export function round(size: usize, count: usize, to: usize, x: usize): void {
  inline.always(run(Op.Round, size, count, to, x, x))
}
