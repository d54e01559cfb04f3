import { ts } from 'ts-morph'
import { type Code, code } from '../../templates/code.js'
import type { Compilation } from './compilation.js'
import { literalMember } from './enums.js'
import type { ParameterFact, Signature, TypeFact } from './facts.js'
import { type ReturnedCodes, returnedCodes } from './returned-codes.js'
import { partsOf } from './spelling.js'
import { type Access, typeFactOf } from './type-facts.js'
import { unknownType } from './types.js'

export const unknownSignature: Signature = { parameters: [], returns: unknownType, isAsync: true, knownCodes: [] }

export class DeclaredSignature implements Signature {
  #parameters: readonly ParameterFact[] | undefined
  #returns: TypeFact | undefined
  #codes: ReturnedCodes | undefined

  constructor(
    private readonly compilation: Compilation,
    private readonly signature: ts.Signature,
    /** It spells the function. */
    private readonly access: Access,
    /** The type of its `this`. */
    private readonly receiver?: ts.Type,
  ) {}

  get parameters(): readonly ParameterFact[] {
    const spelling = (): Code => code`Parameters<${this.access.spelling()}>`
    this.#parameters ??= parametersOf(this.compilation, this.signature, { ...this.access, spelling })
    return this.#parameters
  }

  get returns(): TypeFact {
    if (this.#returns) return this.#returns
    const { compilation, access } = this
    const { checker } = compilation
    const awaited = checker.getAwaitedType(this.signature.getReturnType()) ?? checker.getUnknownType()
    const spelling = (): Code => code`Awaited<ReturnType<${access.spelling()}>>`
    this.#returns = narrowed(typeFactOf(compilation, awaited, { ...access, spelling }), () => this.#readCodes())
    return this.#returns
  }

  get isAsync(): boolean {
    const isOpen = (type: ts.Type): boolean => Boolean(type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown))
    return partsOf(this.signature.getReturnType()).some((part) => isOpen(part) || part.getProperty('then'))
  }

  get knownCodes(): readonly string[] {
    return this.#readCodes().codes
  }

  #readCodes(): ReturnedCodes {
    this.#codes ??= returnedCodes(this.compilation, this.signature.declaration, this.receiver)
    return this.#codes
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
