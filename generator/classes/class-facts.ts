import { ts } from 'ts-morph'
import { type Code, code } from '../../templates/code.js'
import { type Compilation, memoized, nameOf, originOfSymbol } from './compilation.js'
import { classpathOf, homeOf, referenceTo } from './exports.js'
import type { ClassFacts, ExportFacts, TypeFact } from './facts.js'
import { lineageOf, supertypesOf } from './heritage.js'
import { lazy } from './lazy.js'
import { marksOf } from './marks.js'
import { shapeOf } from './shapes.js'
import { parametersOf, signatureOf } from './signatures.js'
import { type Access, typeFactOf } from './type-facts.js'

/** The facts of a class, or of a value that constructs like one, if generated code can import it. */
export const classOf = memoized((compilation, symbol: ts.Symbol): ClassFacts | undefined => {
  const main = compilation.extension?.of
  const shared = main?.adopt(symbol)
  return (main && shared && classOf(main, shared)) ?? readClass(compilation, symbol)
})

function readClass(compilation: Compilation, symbol: ts.Symbol): ClassFacts | undefined {
  const { checker } = compilation
  const declaration = symbol.valueDeclaration
  const reference = declaration && referenceTo(compilation, symbol, false)
  if (!reference) return undefined
  const value = checker.getTypeOfSymbol(symbol)
  const construct = (): ts.Signature | undefined => value.getConstructSignatures().at(-1)
  const isClass = symbol.flags & ts.SymbolFlags.Class
  const instance = isClass
    ? checker.getDeclaredTypeOfSymbol(symbol)
    : value.getConstructSignatures()[0]?.getReturnType()
  if (!instance) return undefined

  const typeOfClass = code`typeof ${referenceTo(compilation, symbol, true)}`
  const accessBy = (spelling: Code): Access => ({ spelling: () => spelling })
  const instanceAccess = accessBy(code`InstanceType<${typeOfClass}>`)
  const type = lazy(() => typeFactOf(compilation, instance, instanceAccess))
  const shape = lazy(() => shapeOf(compilation, instance, instanceAccess))
  const statics = lazy(() => shapeOf(compilation, value, accessBy(code`(${typeOfClass})`)))
  const parameters = lazy(() => {
    const signature = construct()
    return signature ? parametersOf(compilation, signature, accessBy(code`ConstructorParameters<${typeOfClass}>`)) : []
  })
  const nominal = instance.getSymbol() ?? symbol
  const roles = lazy(() => {
    const own = [...supertypesOf(compilation, nominal)].filter((one) => originOfSymbol(one) === 'gusset')
    return new Set(own.map((one) => one.name))
  })
  const fields = lazy(() => {
    const isField = ({ flags, escapedName }: ts.Symbol): boolean =>
      Boolean(flags & ts.SymbolFlags.Property) && !/^__[@#]/.test(String(escapedName))
    const typeOfField = (field: ts.Symbol): TypeFact =>
      typeFactOf(compilation, checker.getTypeOfSymbol(field), {
        spelling: () => code`${type().spelling}[${field.name}]`,
      })
    return new Map(
      instance
        .getProperties()
        .filter(isField)
        .map((field) => [field.name, typeOfField(field)]),
    )
  })
  const marks = lazy(() => marksOf(compilation, declaration))
  return {
    qualifiedName: qualifiedNameOf(compilation, symbol),
    name: nameOf(symbol),
    reference,
    isAbstract: Boolean(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Abstract),
    position: compilation.positionOf(declaration),
    get hasPrivateState() {
      return [...lineageOf(compilation, nominal)].some((one) => one.declarations?.some(declaresPrivateState))
    },
    get type() {
      return type()
    },
    get shape() {
      return shape()
    },
    get statics() {
      return statics()
    },
    get constructorParameters() {
      return parameters()
    },
    get fields() {
      return fields()
    },
    get base() {
      const [, ...bases] = lineageOf(compilation, nominal)
      return bases.map((base) => classOf(compilation, base)).find(Boolean)
    },
    get roles() {
      return roles()
    },
    get interfaces() {
      const own = [...supertypesOf(compilation, nominal)].filter((one) => originOfSymbol(one) === 'application')
      return own.filter((one) => !one.valueDeclaration && !one.name.startsWith('__')).map(nameOf)
    },
    get marks() {
      return marks()
    },
  }
}

function declaresPrivateState(declaration: ts.Declaration): boolean {
  const isPrivate = (member: ts.ClassElement): boolean =>
    ts.isAutoAccessorPropertyDeclaration(member) || (member.name !== undefined && ts.isPrivateIdentifier(member.name))
  const isStatic = (member: ts.ClassElement): boolean =>
    Boolean(ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static)
  return ts.isClassLike(declaration) && declaration.members.some((member) => isPrivate(member) && !isStatic(member))
}

function qualifiedNameOf(compilation: Compilation, symbol: ts.Symbol): string {
  const listed = classpathOf(compilation).names.get(symbol)
  if (listed) return listed
  const module = homeOf(compilation, symbol)?.from?.replace(/^(\..*?)(?:\.d)?\.\w+$/, '$1') ?? ''
  const segments = module.split(/[/:@.]/).filter((segment) => segment && segment !== 'node_modules')
  if (segments.at(-1) === nameOf(symbol)) segments.pop()
  return [...segments, nameOf(symbol)].join('.')
}

/** `reference` imports it. */
export function exportOf(compilation: Compilation, symbol: ts.Symbol, reference: Code): ExportFacts {
  const value = lazy(() => compilation.checker.getTypeOfSymbol(symbol))
  const access: Access = { spelling: () => code`(typeof ${reference})` }
  const type = lazy(() => typeFactOf(compilation, value(), access))
  const signature = lazy(() => {
    const last = value().getCallSignatures().at(-1)
    return last && signatureOf(compilation, last, access)
  })
  return {
    reference,
    position: compilation.positionOf(symbol.valueDeclaration),
    get type() {
      return type()
    },
    get signature() {
      return signature()
    },
  }
}
