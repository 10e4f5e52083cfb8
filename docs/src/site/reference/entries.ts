// One export as Markdown: what it does, how to call it, what it throws, an example, and the declaration folded away.
import ts from 'typescript'
import { commentOf, linkTo, type Resolve, toMarkdown } from './comments.js'
import { checker, type Export } from './modules.js'
import { declaredSignature, plainSignatures, plainType, type Substitutes } from './signatures.js'

/** A longer type is the compiler's business, and is folded away. */
const LONGEST_TYPE = 320

const fence = (language: string, code: string): string => `\`\`\`${language}\n${code}\n\`\`\``
const paragraphs = (parts: readonly string[]): string => parts.filter(Boolean).join('\n\n')
const written = (node: ts.Node): string => node.getText().replace(/^(export )?(declare )?|;$/g, '')

/** These are not highlighted: they are half of the reference's code, and are seldom opened. */
const folded = (declaration: string): string =>
  `::: details Full declaration\n${fence('txt', declaration)}\n:::`

function describe(nodes: readonly ts.Node[], plain: string, full: string, resolve: Resolve): string {
  const comments = [...new Set(nodes.map(commentOf))].map((comment) => toMarkdown(comment, resolve))
  const own = nodes.map((node) => ts.getNameOfDeclaration(node as ts.Declaration)?.getText())
  const types = [...new Set(plain.match(/\b[A-Z]\w+/g))].filter(
    (name) => !own.includes(name) && resolve(name),
  )
  return paragraphs([
    ...comments.map(([description]) => description),
    plain && fence('ts', plain),
    types.length > 0 ? `Types: ${types.map((name) => linkTo(name, resolve)).join(', ')}` : '',
    ...comments.map(([, details]) => details),
    full === plain ? '' : folded(full),
  ])
}

function callable(name: string, overloads: readonly ts.SignatureDeclaration[], resolve: Resolve): string {
  const full = overloads.map((overload) => declaredSignature(name, overload))
  return describe(overloads, plainSignatures(name, overloads, new Map()).join('\n'), full.join('\n'), resolve)
}

/** The type arguments of a constant such as `add: Binary<'same'>`, by the names that its interface gives them. */
function argumentsOf({ type }: ts.VariableDeclaration, owner: ts.Node): Substitutes {
  if (!type || !ts.isTypeReferenceNode(type) || !ts.isInterfaceDeclaration(owner)) return new Map()
  return new Map(
    owner.typeParameters?.map(({ name, default: fallback }, n) => [
      name.text,
      (type.typeArguments?.[n] ?? fallback ?? name).getText(),
    ]),
  )
}

function constant(name: string, node: ts.VariableDeclaration, resolve: Resolve): string {
  const declared = `const ${written(node)}`
  const calls = checker
    .getTypeAtLocation(node)
    .getCallSignatures()
    .map((call) => call.getDeclaration())
  if (calls.length === 0) return describe([node], declared, declared, resolve)
  const plain = plainSignatures(name, calls, argumentsOf(node, calls[0].parent))
  const full = [declared, ...calls.map((call) => declaredSignature(name, call))]
  return describe([node], plain.join('\n'), full.join('\n'), resolve)
}

/** Leaves out private members, the brands whose names start with `~`, and what `Error` or `Array` supplies. */
function isShown(member: ts.Declaration): boolean {
  return (
    !(ts.getCombinedModifierFlags(member) & ts.ModifierFlags.NonPublicAccessibilityModifier) &&
    !/^(['"]~|#)/.test(ts.getNameOfDeclaration(member)?.getText() ?? '') &&
    !member.getSourceFile().fileName.includes('/node_modules/') &&
    !commentOf(member).includes('@internal')
  )
}

function withMembers(node: ts.ClassDeclaration | ts.InterfaceDeclaration, resolve: Resolve): string {
  const name = node.name?.text ?? ''
  const inherited = checker
    .getTypeAtLocation(node)
    .getProperties()
    .flatMap(({ declarations = [] }) => declarations)
  const members = [...new Set<ts.Declaration>([...node.members, ...inherited])].filter(isShown)

  const methods = new Map<string, ts.SignatureDeclaration[]>()
  const properties: string[] = []
  for (const member of members) {
    if (ts.isFunctionLike(member) && !ts.isAccessor(member) && !ts.isIndexSignatureDeclaration(member)) {
      const owner = ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static ? name : ''
      const unnamed = ts.isCallSignatureDeclaration(member) ? name : `new ${name}`
      const key = member.name ? `${owner}.${member.name.getText()}` : unnamed
      methods.set(key, [...(methods.get(key) ?? []), member])
    } else {
      const text = paragraphs(toMarkdown(commentOf(member), resolve)).replace(/\n(?=.)/g, '\n  ')
      properties.push(
        `- \`\` ${plainType(member).replace(/^(readonly|get) |\(\)(?=: )|;$/g, '')} \`\`${text && `<br>${text}`}`,
      )
    }
  }

  const head = written(node)
    .slice(0, node.members.pos - node.end - 1)
    .trim()
  return paragraphs([
    describe([node], head, head, resolve),
    properties.join('\n'),
    ...[...methods].flatMap(([key, overloads]) => [
      `#### \`${key}\``,
      callable(key.replace(/^\./, ''), overloads, resolve),
    ]),
  ])
}

export function entryOf({ name, symbol }: Export, resolve: Resolve): string {
  const declarations = symbol.declarations ?? []
  const overloads = declarations.filter(ts.isFunctionDeclaration)
  if (overloads.length > 0) return callable(name, overloads, resolve)
  return paragraphs(
    declarations.map((node) => {
      if (ts.isVariableDeclaration(node)) return constant(name, node, resolve)
      if (ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node)) return withMembers(node, resolve)
      const full = written(node)
      const isShort = full.replace(/\/\*[\s\S]*?\*\/|\s/g, '').length <= LONGEST_TYPE
      return describe([node], isShort ? full : '', full, resolve)
    }),
  )
}
