import { ts } from 'ts-morph'
import { type Code, code } from '../../templates/code.js'
import type { Compilation } from './compilation.js'
import { literalMember } from './enums.js'
import type { ParameterFact, Signature, TypeFact } from './facts.js'
import { lazy } from './lazy.js'
import { type ReturnedCodes, returnedCodes } from './returned-codes.js'
import { partsOf } from './spelling.js'
import { type Access, typeFactOf } from './type-facts.js'
import { unknownType } from './types.js'

const unknownSignature: Signature = { parameters: [], returns: unknownType, isAsync: true, knownCodes: [] }

/** `access` spells the function; `receiver` is the type of its `this`. */
export function signatureOf(
  compilation: Compilation,
  signature: ts.Signature | undefined,
  access: Access,
  receiver?: ts.Type,
): Signature {
  if (!signature) return unknownSignature
  const { checker } = compilation
  const parameters = lazy(() =>
    parametersOf(compilation, signature, { ...access, spelling: () => code`Parameters<${access.spelling()}>` }),
  )
  const codes = lazy(() => returnedCodes(compilation, signature.declaration, receiver))
  const returns = lazy(() => {
    const awaited = checker.getAwaitedType(signature.getReturnType()) ?? checker.getUnknownType()
    const spelling = (): Code => code`Awaited<ReturnType<${access.spelling()}>>`
    return narrowed(typeFactOf(compilation, awaited, { ...access, spelling }), codes)
  })
  return {
    get parameters() {
      return parameters()
    },
    get returns() {
      return returns()
    },
    get isAsync() {
      const isOpen = (type: ts.Type): boolean => Boolean(type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown))
      return partsOf(signature.getReturnType()).some((part) => isOpen(part) || part.getProperty('then'))
    },
    get knownCodes() {
      return codes().codes
    },
  }
}

/** Puts back the literals that TypeScript widened. The spelling stays `string`, which is what the compiler sees. */
function narrowed(type: TypeFact, read: () => ReturnedCodes): TypeFact {
  if (type.kind === 'union') return { ...type, options: type.options.map((option) => narrowed(option, read)) }
  if (type.kind !== 'string') return type
  const { codes, isComplete } = read()
  return isComplete && codes.length > 0 ? { ...type, kind: 'enum', members: codes.map(literalMember) } : type
}

/** `access` spells the list of parameters. */
export function parametersOf(compilation: Compilation, signature: ts.Signature, access: Access): ParameterFact[] {
  const { checker } = compilation
  return signature.parameters.map((symbol, index) => {
    const declaration = symbol.declarations?.find(ts.isParameter)
    const rest = declaration?.dotDotDotToken !== undefined
    const spelling = (): Code =>
      rest ? code`Array<${access.spelling()}[${index}]>` : code`${access.spelling()}[${index}]`
    const type = typeFactOf(compilation, checker.getTypeOfSymbol(symbol), {
      ...access,
      spelling,
      node: declaration?.type,
    })
    const optional = rest || Boolean(declaration && checker.isOptionalParameter(declaration))
    return {
      name: symbol.name,
      type: optional && !rest && !type.allowsUndefined ? { ...type, allowsUndefined: true } : type,
      optional,
      hasDefault: declaration?.initializer !== undefined,
      rest,
      position: compilation.positionOf(declaration),
    }
  })
}
