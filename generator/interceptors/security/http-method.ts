import { type Code, code, join, lines, runtime } from '../../../templates/code.js'
import type { Mark } from '../../classes/facts.js'
import { roleMethod } from '../../classes/roles.js'
import type { Params } from '../../config/model.js'
import { callHook, callMethod } from '../../link/calls.js'
import type { Chain } from '../../link/chain.js'
import type { Route } from '../../link/routes.js'
import type { BuiltInInterceptor } from '../interceptor.js'

const methodsByMark = new Map([
  ['HttpGet', ['GET']],
  ['HttpPost', ['POST']],
  ['HttpGetOrPost', ['GET', 'POST']],
  ['HttpPut', ['PUT']],
  ['HttpDelete', ['DELETE']],
])

export const httpMethod: BuiltInInterceptor = {
  id: 'httpMethod',
  params: ['badRequestResultName'],
  step({ params }, chain) {
    const allowed = allowedHttpMethods(chain.route)
    const setMethod = roleMethod(chain.route.class, 'HttpMethodAware', 'setMethod')
    if (allowed.length === 0 && !setMethod) return { skipped: 'neither the method nor its class limits HTTP methods' }
    const isOther = allowed.map((method) => code`context.request.method !== ${method}`)
    return {
      before: lines([
        setMethod && callMethod(code`action`, setMethod, [code`context.request.method`]),
        allowed.length > 0 &&
          code`
            if (${join(isOther, code` && `)}) {
              ${answerOtherMethod(allowed, params, chain)}
            }
          `,
      ]),
    }
  },
}

/** The marks that limit a route: its method's, else those of the nearest class that has any. */
export function httpMethodMarks(route: Route): Mark[] {
  const candidates = [route.class.marksOfMethod(route.method.name), ...route.class.lineageMarks]
  const limits = ({ name }: Mark): boolean => name === 'AllowedHttpMethod' || methodsByMark.has(name)
  return candidates.find((marks) => marks.some(limits))?.filter(limits) ?? []
}

/** Empty if the route takes any HTTP method. */
export function allowedHttpMethods(route: Route): string[] {
  const methods = httpMethodMarks(route).flatMap((mark) => methodsByMark.get(mark.name) ?? mark.arguments.map(String))
  return [...new Set(methods.flatMap((method) => (method === 'GET' ? ['GET', 'HEAD'] : method)))]
}

function answerOtherMethod(allowed: readonly string[], params: Params, chain: Chain): Code {
  const ownName = roleMethod(chain.route.class, 'HttpMethodAware', 'getBadRequestResultName')
  const named = params.get('badRequestResultName')
  const cause = named && { reason: 'a request may use the wrong HTTP method', position: named.position }
  const hasResult = named || chain.route.config.results.some(({ name }) => name === 'bad-request')
  return lines([
    ownName &&
      code`
        const resultName = ${callHook(ownName)}
        if (resultName) return ${chain.result(code`resultName`)}
      `,
    hasResult
      ? code`return ${chain.result(named?.text ?? 'bad-request', cause)}`
      : code`${runtime('refuseHttpMethod')}(context, ${allowed.join(', ')})`,
  ])
}
