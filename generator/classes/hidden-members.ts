import { ts } from 'ts-morph'
import { hiddenMember } from '../diagnostics/catalogue/classes.js'
import type { Diagnostic } from '../diagnostics/diagnostic.js'
import { classOf } from './class-facts.js'
import type { Compilation } from './compilation.js'
import type { ClassFacts } from './facts.js'
import { marksOf } from './marks.js'
import { storedName } from './members.js'
import { paramDepthOf } from './param-depth.js'
import { isRestricted } from './spelling.js'

/** Members that ask something of generated code, which cannot reach them. Java's reflection could. */
export function hiddenMembersOf(compilation: Compilation, declaration: ts.ClassDeclaration): Diagnostic[] {
  const hidden = declaration.members.filter(isHidden)
  if (hidden.length === 0) return []
  const type = compilation.checker.getTypeAtLocation(declaration)
  const facts = type.symbol && classOf(compilation, type.symbol)
  if (!facts) return []
  return hidden.flatMap((member) => {
    const name = member.name?.getText() ?? ''
    const report = (effect: string): Diagnostic =>
      hiddenMember(compilation.positionOf(member), facts.name, name, effect)
    const [mark] = marksOf(compilation, member)
    if (mark) return report(`@${mark.name} has no effect`)
    if (ts.isMethodDeclaration(member)) return isHook(facts, name) ? report('no interceptor calls it') : []
    const symbol = member.name && compilation.checker.getSymbolAtLocation(member.name)
    const isParam = symbol && paramDepthOf(compilation, type, [symbol]) !== undefined
    return isParam && !facts.shape.properties.has(storedName(name)) ? report('no request can set this Param') : []
  })
}

function isHidden(member: ts.ClassElement): boolean {
  if (!member.name || ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Abstract) return false
  return isRestricted(member) || ts.isPrivateIdentifier(member.name)
}

/** `validate`, or `validateSave` beside a public `save`. A `validateEmail` is taken for a helper. */
function isHook({ roles, shape }: ClassFacts, name: string): boolean {
  const [, prefix, initial = '', rest = ''] = /^(validate|prepare)(?:(?:Do)?(\p{Lu})(.*))?$/u.exec(name) ?? []
  if (!prefix || !roles.has(prefix === 'prepare' ? 'Preparable' : 'ValidationAware')) return false
  return initial === '' || shape.methods.has(initial.toLowerCase() + rest)
}
