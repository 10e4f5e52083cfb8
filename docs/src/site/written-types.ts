// TypeDoc prints types as the compiler has resolved them, which turns `Vec<Min<R, C>>` into `Tuple<number>`
// and the result of `struct` into a page of conditions. The reference shows them as they were written.
import { type Context, Converter, type SomeType } from 'typedoc'
import ts from 'typescript'

function written(context: Context, node: ts.TypeNode | undefined): SomeType | undefined {
  return node && context.converter.convertType(context, node)
}

export function keepWrittenTypes(converter: Converter): void {
  converter.on(Converter.EVENT_CREATE_SIGNATURE, (context, signature, node) => {
    if (!node || ts.isJSDocSignature(node)) return
    signature.type = written(context, node.type) ?? signature.type
    for (const parameter of signature.parameters ?? []) {
      const source = node.parameters.find(({ name }) => name.getText() === parameter.name)
      parameter.type = written(context, source?.type) ?? parameter.type
    }
    for (const parameter of signature.typeParameters ?? []) {
      const source = node.typeParameters?.find(({ name }) => name.text === parameter.name)
      parameter.type = written(context, source?.constraint) ?? parameter.type
      parameter.default = written(context, source?.default) ?? parameter.default
    }
  })

  converter.on(Converter.EVENT_CREATE_DECLARATION, (context, member) => {
    const node = context.getSymbolFromReflection(member)?.valueDeclaration
    if (!node || !ts.isPropertySignature(node)) return
    // An inherited member is written in terms of another type's parameters.
    const isOwn =
      member.parent && context.getSymbolFromReflection(member.parent)?.declarations?.includes(node.parent)
    if (isOwn) member.type = written(context, node.type) ?? member.type
  })
}
