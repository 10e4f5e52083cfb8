// The options that several solvers and decompositions share.
import { type AnyMat, ArgumentError } from '@shapewise/dim'
import { optionsOf } from '../core/checks.js'

/** What to do with a matrix that is singular to working precision. */
export interface ConditionOptions {
  /**
   * With `'allow'`, only a pivot of exactly 0 is refused. The residual is still small beside the size of the
   * answer, but the answer itself may have no correct digit. The default is `'refuse'`.
   */
  readonly illConditioned?: 'refuse' | 'allow' | undefined
}

/** How to read a symmetric matrix. */
export interface SymmetricOptions {
  /** Reads this triangle alone. By default the two must agree but for rounding, and their mean is used. */
  readonly triangle?: 'lower' | 'upper' | undefined
}

/** Options, or the index that `map` passes in their place, which is ignored: `matrices.map(eigh)` works. */
export type OrIndex<Options> = Options | number

/** The same for the list that `map` passes third: `matrices.map(matrixPower)` works. */
export type OrList<Options> = Options | AnyMat[]

function choiceOf<Options extends object, Key extends keyof Options & string>(
  operation: string,
  options: OrIndex<Options> | undefined,
  key: Key,
  first: Options[Key],
  second: Options[Key],
): Options[Key] | undefined {
  if (options === undefined || typeof options === 'number') return undefined
  const choice = optionsOf(operation, options)[key]
  if (choice === undefined || choice === first || choice === second) return choice
  throw new ArgumentError(operation, `${key} to be '${first}' or '${second}'`, choice)
}

/** Whether the options say `illConditioned: 'allow'`, or `otherwise` where they are silent. */
export function allowsIllConditioned(
  operation: string,
  options: OrIndex<ConditionOptions> | undefined,
  otherwise = false,
): boolean {
  const choice = choiceOf(operation, options, 'illConditioned', 'refuse', 'allow')
  return choice === undefined ? otherwise : choice === 'allow'
}

export function triangleOf(
  operation: string,
  options: OrIndex<SymmetricOptions> | undefined,
): SymmetricOptions['triangle'] {
  return choiceOf(operation, options, 'triangle', 'lower', 'upper')
}
