// A signature in two forms: as it is declared, and without the parts that only serve the compiler's checks.
import ts from 'typescript'

type Signature = ts.SignatureDeclaration

/** What to write in place of a type parameter. */
export type Substitutes = ReadonlyMap<string, string>

const WIDTH = 96

/** Writes `…` for each type argument that is worked out by further helper types. */
function abridged(name: string): (...types: string[]) => string {
  return (...types) =>
    `${name}<${types.map((type) => (/<.*<|>\[| extends /.test(type) ? '…' : type)).join(', ')}>`
}

/** Helper types, and what each comes to for a caller, from its type arguments. */
const PLAIN_FORMS: Record<string, (...types: string[]) => string> = {
  Tensor: abridged('Tensor'),
  Codec: abridged('Codec'),
  OptionalCodec: abridged('OptionalCodec'),
  SvdOf: (rows, cols) => `Svd<${rows}, ${cols}> | FullSvd<${rows}, ${cols}>`,
  NoInfer: (type) => type,
  NoVector: (matrix) => matrix,
  Checked: (fields) => fields,
  OrIndex: (options) => options,
  OrList: (options) => options,
  Kept: (array, minimum) => `WithMinimum<${array}, ${minimum}>`,
  Reordered: (array) => `Reordered<${array}>`,
  SizeIn: (_given, _key, stated) => `SizeOf<${stated}>`,
  Returned: (_out, _given, fresh) => fresh,
  MatIn: (_data, rows, cols) => `Mat<${rows}, ${cols}>`,
  MatOver: (_data, rows, cols) => `Mat<${rows}, ${cols}>`,
  Lines: (_list, count, _any, length) => `Tuple<VecLike<${length}>, ${count}>`,
  Source: (kind, length) => `Sized<${kind}, ${length}>`,
  RightSide: (rows, cols) => `VecLike<${rows}> | Mat<${rows}, ${cols}>`,
  Solution: (rows, cols) => `Vec<${rows}> | Mat<${rows}, ${cols}>`,
}

/** The parts of an intersection that add a check, and say nothing about what to pass. */
const CHECK = /^(\{|(NoInfer|StoredIn|SameLength|Require|Holds|HasMinimum|Known|Second)<)/

const oneLine = (text: string): string =>
  text
    .replace(/\/\*[\s\S]*?\*\//g, '')
    .replace(/\s+/g, ' ')
    .replaceAll('; }', ' }')

function list(open: string, items: readonly string[], close: string, broken: boolean): string {
  if (!broken || items.length === 0) return open + items.join(', ') + close
  return `${open}\n${items.map((item) => `  ${item},\n`).join('')}${close}`
}

function layOut(name: string, generics: string[], parameters: string[], result: string | undefined): string {
  const head = list(`${name}<`, generics, '>', generics.join(', ').length > WIDTH - name.length)
  const written = (broken: boolean): string =>
    (generics.length > 0 ? head : name) + list('(', parameters, ')', broken) + (result ? `: ${result}` : '')
  return written(written(false).length > WIDTH)
}

export function declaredSignature(name: string, { typeParameters, parameters, type }: Signature): string {
  const texts = (nodes: readonly ts.Node[] = []): string[] => nodes.map((node) => oneLine(node.getText()))
  return layOut(name, texts(typeParameters), texts(parameters), type && oneLine(type.getText()))
}

export function plainType(node: ts.Node, substitutes: Substitutes = new Map()): string {
  const plain = (child: ts.Node): string => plainType(child, substitutes)
  if (ts.isTypeReferenceNode(node)) {
    const name = node.typeName.getText()
    const form = substitutes.get(name) ?? PLAIN_FORMS[name]?.(...(node.typeArguments ?? []).map(plain))
    if (form) return form
  }
  if (ts.isIntersectionTypeNode(node)) {
    const telling = node.types.filter((part) => !CHECK.test(part.getText()))
    if (telling.length > 0) return telling.map(plain).join(' & ')
  }
  const { text } = node.getSourceFile()
  let [written, position] = ['', node.getStart()]
  node.forEachChild((child) => {
    written += text.slice(position, child.getStart()) + plain(child)
    position = child.end
  })
  return oneLine(written + text.slice(position, node.end))
}

/** `Out`, and a size that only repeats another, read better as their constraints. */
function substitutesOf({ typeParameters }: Signature, outer: Substitutes): Substitutes {
  const substitutes = new Map(outer)
  for (const { name, constraint, default: fallback } of typeParameters ?? []) {
    if (!constraint) continue
    const repeats = /^[A-Z]$/.test(constraint.getText()) && fallback?.getText() === constraint.getText()
    if (repeats || name.text === 'Out') substitutes.set(name.text, plainType(constraint, substitutes))
  }
  return substitutes
}

const outType = ({ parameters }: Signature): string | undefined =>
  parameters.find(({ name }) => name.getText() === 'out')?.type?.getText()

function plainSignature(
  name: string,
  signature: Signature,
  outer: Substitutes,
  outIsOptional: boolean,
): string {
  const substitutes = substitutesOf(signature, outer)
  const plain = (node: ts.Node): string => plainType(node, substitutes)
  const constraintOf = (type: ts.Node): ts.TypeNode | undefined =>
    signature.typeParameters?.find(({ name }) => name.text === type.getText())?.constraint

  const parameters = signature.parameters.map((parameter) => {
    const { type, dotDotDotToken } = parameter
    const label = parameter.name.getText()
    if (outIsOptional && label === 'out') return `out?: ${substitutes.get('Out')}`
    if (!type) return plain(parameter)
    if (
      ts.isTypeReferenceNode(type) &&
      /^(OutArgument|OptionsArgument|OptionsParameter)</.test(type.getText()) &&
      type.typeArguments
    ) {
      const [passed] = type.typeArguments
      return `${label}?: ${plain(constraintOf(passed) ?? passed)}`
    }
    const tuple = dotDotDotToken && constraintOf(type)
    const isSpelledOut = tuple && ts.isTupleTypeNode(tuple) && tuple.elements.every(ts.isNamedTupleMember)
    return isSpelledOut ? tuple.elements.map(plain).join(', ') : plain(parameter)
  })

  // A type parameter that is the whole of a parameter's type means nothing without its constraint.
  const generics = (signature.typeParameters ?? []).flatMap(({ name, constraint }) =>
    constraint && parameters.some((parameter) => parameter.endsWith(`: ${name.text}`))
      ? [`${name.text} extends ${plain(constraint)}`]
      : [],
  )
  const { type } = signature
  const results =
    outIsOptional && type && ts.isUnionTypeNode(type)
      ? type.types.filter((part) => part.getText() !== 'Out')
      : type && [type]
  return layOut(name, generics, parameters, results?.map(plain).join(' | '))
}

/** Three overloads, with `out`, without it and with either, become one signature with an optional `out`. */
export function plainSignatures(name: string, overloads: readonly Signature[], outer: Substitutes): string[] {
  const either = overloads.filter((overload) => outType(overload) === 'Out | undefined')
  const isTriple = either.length > 0 && overloads.length === 3 * either.length
  const shown = isTriple ? either : overloads
  return [...new Set(shown.map((overload) => plainSignature(name, overload, outer, isTriple)))]
}
