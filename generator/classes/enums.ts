import { ts } from 'ts-morph'
import { code, literal, member } from '../../templates/code.js'
import type { Compilation } from './compilation.js'
import { referenceTo } from './exports.js'
import type { EnumMember } from './facts.js'
import type { Access } from './type-facts.js'

export const literalMember = (value: string | number): EnumMember => ({
  name: String(value),
  value,
  code: literal(value),
})

/** The members of an enum or of a union of literals, in the order in which they were written. */
export function enumMembersOf(compilation: Compilation, parts: readonly ts.Type[], access: Access): EnumMember[] {
  const written = new Set<string>()
  if (access.node) collectLiterals(compilation, access.node, written, new Set())
  const ranks = new Map([...written].map((text, rank) => [text, rank]))
  const ranked = parts.map((type) => {
    const value = (type as ts.StringLiteralType | ts.NumberLiteralType).value
    const declaration = declarationOf(type)
    if (!declaration) return { rank: ranks.get(String(value)) ?? ranks.size, fact: literalMember(value) }
    const name = ts.isComputedPropertyName(declaration.name) ? type.symbol.name : declaration.name.text
    const owner = compilation.symbolAt(declaration.parent.name)
    const reference = owner && referenceTo(compilation, owner, false)
    const fact = { name, value, code: reference ? member(reference, name) : code`(${value} as ${access.spelling()})` }
    return { rank: declaration.pos, fact }
  })
  return ranked.sort((a, b) => a.rank - b.rank).map(({ fact }) => fact)
}

/** The type of an enum's only member is the enum itself. */
function declarationOf(type: ts.Type): ts.EnumMember | undefined {
  const declaration = type.flags & ts.TypeFlags.EnumLiteral ? type.symbol.valueDeclaration : undefined
  if (declaration && ts.isEnumDeclaration(declaration)) return declaration.members[0]
  return declaration && ts.isEnumMember(declaration) ? declaration : undefined
}

function collectLiterals(compilation: Compilation, node: ts.Node, found: Set<string>, seen: Set<ts.Node>): void {
  if (seen.has(node)) return
  seen.add(node)
  if (ts.isStringLiteralLike(node) || ts.isNumericLiteral(node)) found.add(node.text)
  const name = ts.isTypeReferenceNode(node) ? node.typeName : ts.isTypeQueryNode(node) ? node.exprName : undefined
  const declaration = name && compilation.symbolAt(name)?.declarations?.[0]
  if (declaration && (ts.isTypeAliasDeclaration(declaration) || ts.isVariableDeclaration(declaration))) {
    collectLiterals(compilation, declaration, found, seen)
  }
  ts.forEachChild(node, (child) => collectLiterals(compilation, child, found, seen))
}
