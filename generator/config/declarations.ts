import type { Located, Position } from '../diagnostics/diagnostic.js'
import type { ConstantSource, ExceptionMapping, ExternalRef, Implementation, Params, StrutsBean } from './model.js'

/** What a source of configuration says, before any name in it is looked up. XML, providers and convention all give this. */
export interface Declared {
  readonly constants: ConstantDeclaration[]
  readonly packages: PackageDeclaration[]
  readonly beans: StrutsBean[]
  readonly unknownHandlers: Located[]
}

export interface ConstantDeclaration {
  readonly name: string
  readonly value: Located
  readonly source: ConstantSource
}

export interface PackageDeclaration {
  readonly name: string
  readonly namespace: string
  readonly parents: readonly Located[]
  readonly isBuiltIn?: boolean
  readonly isAbstract?: boolean
  readonly isFinal?: boolean
  /** If it is not said, the dialect decides. */
  readonly strictMethodInvocation?: boolean | undefined
  readonly resultTypes: readonly Definition[]
  readonly defaultResultType?: Located | undefined
  readonly interceptors: readonly Definition[]
  readonly stacks: readonly StackDeclaration[]
  readonly defaultInterceptor?: InterceptorReference | undefined
  readonly defaultAction?: Located | undefined
  readonly defaultClass?: Located | undefined
  readonly globalResults: readonly ResultDeclaration[]
  readonly globalAllowedMethods: readonly Located[]
  readonly globalExceptionMappings: readonly ExceptionMapping[]
  readonly actions: readonly ActionDeclaration[]
  readonly position: Position
}

/** An `<interceptor>` or a `<result-type>`. */
export interface Definition {
  readonly name: Located
  readonly implementation: Implementation
  readonly params: Params
}

export interface StackDeclaration {
  readonly name: Located
  readonly references: readonly InterceptorReference[]
}

export interface InterceptorReference {
  readonly name: Located
  readonly params: Params
}

export interface ResultDeclaration {
  readonly names: readonly string[]
  readonly type: Located | undefined
  readonly params: Params
  readonly body: Located | undefined
  /** It is used only for the codes that no other result has, global ones included. */
  readonly isFallback?: boolean
  readonly position: Position
}

export interface ActionDeclaration {
  readonly name: string
  readonly className?: Located | undefined
  readonly method?: Located | undefined
  readonly params: Params
  readonly interceptors: readonly InterceptorReference[]
  readonly results: readonly ResultDeclaration[]
  readonly exceptionMappings: readonly ExceptionMapping[]
  readonly allowedMethods?: readonly Located[] | undefined
  readonly externalRefs?: readonly ExternalRef[]
  readonly position: Position
}

export const noParams: Params = new Map()

export function nothingDeclared(): Declared {
  return { constants: [], packages: [], beans: [], unknownHandlers: [] }
}

export function emptyPackage(name: string, position: Position): PackageDeclaration {
  return {
    name,
    namespace: '',
    parents: [],
    resultTypes: [],
    interceptors: [],
    stacks: [],
    globalResults: [],
    globalAllowedMethods: [],
    globalExceptionMappings: [],
    actions: [],
    position,
  }
}

export function emptyAction(name: string, position: Position): ActionDeclaration {
  return { name, params: noParams, interceptors: [], results: [], exceptionMappings: [], position }
}
