import { type Definition, emptyPackage, noParams, type PackageDeclaration } from '../config/declarations.js'
import type { Dialect } from '../config/model.js'
import type { Located, Position } from '../diagnostics/diagnostic.js'
import { interceptorClasses } from './class-names.js'
import { defaultStacks, jsonStacks, type Stacks } from './stacks.js'

/** Where the built-in packages are said to be. There is no such file. */
export const builtInPosition: Position = { file: 'struts-default.xml', line: 1, column: 1 }

/** Including one of these does nothing, unless the application has a copy. */
export const builtInFiles: readonly string[] = ['struts-default.xml', 'webwork-default.xml', 'xwork-default.xml']

const resultTypes = [
  ...['chain', 'dispatcher', 'freemarker', 'httpheader', 'plainText', 'postback'],
  ...['redirect', 'redirectAction', 'stream', 'velocity', 'xslt'],
]
const jsonInterceptors = ['json', 'jsonValidation']
const webworkInterceptors = ['component', 'flash']
const interceptors = Object.keys(interceptorClasses).filter(
  (id) => !jsonInterceptors.includes(id) && !webworkInterceptors.includes(id),
)
const allowedMethods = ['execute', 'input', 'back', 'cancel', 'browse', 'save', 'delete', 'list', 'index']

/** The spellings of WebWork and Struts 2.0, by id. */
const oldInterceptorNames: Readonly<Record<string, string>> = {
  externalRef: 'external-ref',
  modelDriven: 'model-driven',
  scopedModelDriven: 'scoped-model-driven',
  servletConfig: 'servlet-config',
  sessionAutowiring: 'session-autowiring',
  staticParams: 'static-params',
  tokenSession: 'token-session',
}
const oldResultNames: Readonly<Record<string, string>> = { redirectAction: 'redirect-action', plainText: 'plaintext' }

const located = (text: string): Located => ({ text, position: builtInPosition })
const define = (id: string, name = id): Definition => ({
  name: located(name),
  implementation: { kind: 'built-in', id },
  params: noParams,
})
const defineAll = (ids: readonly string[]): Definition[] => ids.map((id) => define(id))
const defineOld = (names: Readonly<Record<string, string>>): Definition[] =>
  Object.entries(names).map(([id, name]) => define(id, name))

/** The packages of Struts, of WebWork and of the plugins that need no installing here. */
export function builtInPackages(dialect: Dialect): PackageDeclaration[] {
  const webwork = defaultPackage('webwork-default', 'webwork')
  const extension = (name: string, types: readonly string[]): PackageDeclaration => ({
    ...builtIn(name),
    parents: [located('struts-default')],
    resultTypes: defineAll(types),
  })
  return [
    defaultPackage('struts-default', dialect),
    {
      ...webwork,
      resultTypes: [...webwork.resultTypes, ...defineAll(['jasper', 'flash']), define('httpheader', 'header')],
    },
    { ...webwork, name: 'xwork-default' },
    {
      ...extension('json-default', ['json', 'jsonActionRedirect']),
      interceptors: defineAll(jsonInterceptors),
      stacks: declareStacks(jsonStacks, {}),
    },
    extension('tiles-default', ['tiles']),
    extension('convention-default', []),
    extension('velocity-default', []),
    extension('xslt-default', []),
    { ...builtIn('spring-default'), interceptors: defineAll(['autowiring', 'sessionAutowiring']) },
  ]
}

function builtIn(name: string): PackageDeclaration {
  return { ...emptyPackage(name, builtInPosition), isBuiltIn: true, isAbstract: true }
}

function defaultPackage(name: string, dialect: Dialect): PackageDeclaration {
  const isWebwork = dialect === 'webwork'
  const isOld = isWebwork || dialect === 'struts-2.0'
  return {
    ...builtIn(name),
    resultTypes: [...defineAll(resultTypes), ...defineOld(isOld ? oldResultNames : {})],
    defaultResultType: located('dispatcher'),
    interceptors: [
      ...defineAll(interceptors),
      // In Struts 2.3 it logged unknown constants, which the build reports.
      define('noop', 'deprecation'),
      ...defineAll(isWebwork ? webworkInterceptors : []),
      ...defineOld(isOld ? oldInterceptorNames : {}),
    ],
    stacks: declareStacks(defaultStacks(dialect), isWebwork ? oldInterceptorNames : {}),
    defaultInterceptor: { name: located('defaultStack'), params: noParams },
    globalAllowedMethods: isOld ? [] : allowedMethods.map(located),
  }
}

function declareStacks(stacks: Stacks, spellings: Readonly<Record<string, string>>): PackageDeclaration['stacks'] {
  return Object.entries(stacks).map(([stack, entries]) => ({
    name: located(stack),
    references: entries.map((entry) => {
      const [name, params] = typeof entry === 'string' ? [entry, {}] : entry
      return {
        name: located(spellings[name] ?? name),
        params: new Map(Object.entries(params).map(([key, value]) => [key, located(value)])),
      }
    }),
  }))
}
