import { type Code, code } from '../../../templates/code.js'
import type { TypeFact } from '../../classes/facts.js'
import { booleanType, intType, objectType, orUndefined, stringType, unknownType } from '../../classes/types.js'
import { unknownMember } from '../../diagnostics/catalogue/expressions.js'
import { useLocale } from '../../messages/usage.js'
import { useSessions } from '../../sessions/feature.js'
import { type Compilation, unresolved } from '../compile/compilation.js'
import type { Value } from '../scope.js'
import { compound, constant, constantOf, runtimeCall, withTraits } from '../values.js'
import { requestAttribute, sessionValue } from './scopes.js'

type Getters = Readonly<Record<string, () => Value>>
type Lookups = Readonly<Record<string, (key: Value) => Value>>

/** An object of the servlet API. Only its members have code. */
function servletObject(owner: string, compilation: Compilation, getters: Getters, lookups: Lookups = {}): Value {
  const member = (name: string): Value =>
    (Object.hasOwn(getters, name) ? getters[name]?.() : undefined) ??
    unresolved(unknownMember(compilation.position, owner, 'property', name, Object.keys(getters)), compilation)
  return withTraits(constant(owner), {
    member,
    entry: (key) => member(`${constantOf(key)}`),
    call(name, [key]) {
      if (key) return Object.hasOwn(lookups, name) ? lookups[name]?.(key) : undefined
      return member(name.replace(/^(?:get|is)([A-Z])/, (_, initial: string) => initial.toLowerCase()))
    },
  })
}

const reading =
  (source: Code, type: TypeFact = stringType) =>
  (): Value => ({ code: source, type })

const optionalText = orUndefined(stringType)
const contextPath = reading(code`context.request.contextPath`)
const requestUri = (): Value => compound(code`context.request.contextPath + context.request.path`, stringType)
const exception = reading(code`context.exception`, unknownType)
const status = reading(code`context.response.statusCode`, intType)

function request(compilation: Compilation, lookups: Lookups): Value {
  const { scope, position } = compilation
  const getters: Getters = {
    contextPath,
    method: reading(code`context.request.method`),
    scheme: () => compound(code`context.request.isSecure ? 'https' : 'http'`, stringType),
    secure: reading(code`context.request.isSecure`, booleanType),
    serverName: reading(code`context.request.url.hostname`),
    serverPort: () => runtimeCall('serverPort', intType, code`context`),
    localPort: () => runtimeCall('serverPort', intType, code`context`),
    requestURI: requestUri,
    requestURL: () => compound(code`context.request.url.origin + context.request.url.pathname`, stringType),
    servletPath: reading(code`context.request.path`),
    queryString: () => compound(code`context.request.query || undefined`, optionalText),
    remoteAddr: reading(code`context.request.remoteAddress`, optionalText),
    remoteHost: reading(code`context.request.remoteAddress`, optionalText),
    contentType: reading(code`context.request.header('content-type')`, optionalText),
    characterEncoding: () => constant(scope.build.config.constants.text('struts.i18n.encoding') ?? 'UTF-8'),
    session: () => session(compilation),
    servletContext: () => servletObject('The servlet context', compilation, { contextPath }),
    locale() {
      useLocale(scope.build)
      const fields = { tag: stringType, language: stringType, country: stringType }
      return { code: code`context.locale`, type: objectType('Locale', fields, position) }
    },
  }
  return servletObject('The request', compilation, getters, {
    ...lookups,
    getAttribute: (key) => requestAttribute(key, scope),
  })
}

function session(compilation: Compilation): Value {
  const { scope } = compilation
  const id = (): Value => {
    useSessions(scope.build)
    return { code: code`context.session.id`, type: optionalText }
  }
  const servletContext = (): Value => servletObject('The servlet context', compilation, { contextPath })
  return servletObject(
    'The session',
    compilation,
    { id, servletContext },
    { getAttribute: (key) => sessionValue(key, scope) },
  )
}

/** `lookups` are the request's methods that take a name. */
export function pageContext(compilation: Compilation, lookups: Lookups): Value {
  return servletObject('pageContext', compilation, {
    request: () => request(compilation, lookups),
    session: () => session(compilation),
    response: () => servletObject('The response', compilation, { status }),
    servletContext: () => servletObject('The servlet context', compilation, { contextPath }),
    exception,
    errorData: () =>
      servletObject('errorData', compilation, { statusCode: status, requestURI: requestUri, throwable: exception }),
  })
}
