import { awaited, awaitedIf, code, object, runtime } from '../../../templates/code.js'
import { missingTarget, unknownAction } from '../../diagnostics/catalogue/link.js'
import { isComputed } from '../../link/computed-params.js'
import { failure } from '../../link/failure.js'
import { hooksOf } from '../../link/hooks.js'
import type { BuiltInResult } from '../result.js'
import { routeFailure } from './location.js'

export const chainResult: BuiltInResult = {
  id: 'chain',
  defaultParam: 'actionName',
  params: ['namespace', 'method', 'skipActions'],
  compile({ params, position, type }, chain) {
    const { build, route } = chain
    const [name, namespace, method] = ['actionName', 'namespace', 'method'].map((param) => params.get(param))
    if (!name?.text) return failure(build, missingTarget(position, type, 'actionName'))
    const destination = object({
      namespace: namespace ? chain.text(namespace) : code`context.namespace`,
      name: chain.text(name),
      method: method?.text ? chain.text(method) : undefined,
    })

    const isConstant = ![name, namespace, method].some((param) => isComputed(chain, param))
    if (isConstant) {
      const wanted = {
        namespace: namespace?.text ?? route.namespace,
        name: name.text,
        method: method?.text || undefined,
      }
      const { routes } = build
      if (!routes.isMapped(wanted) && hooksOf(build, 'UnknownHandler', 'handleUnknownAction').length === 0) {
        const [elsewhere] = routes.namespacesOf(wanted.name)
        return routeFailure(
          chain,
          unknownAction(name.position, wanted.name, wanted.namespace, routes.namesIn(wanted.namespace), elsewhere),
          404,
        )
      }
      // An action of the empty namespace answers in many, and its target may differ in each.
      const target =
        wanted.namespace === '' && routes.namespacesOf(wanted.name).length > 1 ? undefined : routes.find(wanted)
      const next = target && !target.isPattern ? build.chainOf(target) : undefined
      if (next) return awaitedIf(next.isAsync, code`${runtime('chainTo')}(context, ${destination}, ${next.name})`)
    }
    return awaited(code`${runtime('chainToName')}(context, ${destination})`)
  },
}
