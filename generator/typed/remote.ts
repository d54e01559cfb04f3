import { array, type Code, code, nothing, runtime } from '../../templates/code.js'
import type { TypeFact } from '../classes/facts.js'
import { orUndefined, spell } from '../classes/types.js'
import { jsonPlanOf } from '../json/exposed.js'
import type { JsonForm } from '../json/form.js'
import { type Build, perBuildLedger } from '../link/build.js'
import type { Feature } from '../link/feature.js'
import { isRemote } from '../link/is-remote.js'
import type { Route } from '../link/routes.js'
import { exposer } from './exposure.js'

const models = perBuildLedger<Route, TypeFact | undefined>()

/** What a caller is shown: as with the `json` result, the model if there is one, else the action's own data. */
export function remoteForm(build: Build, route: Route): JsonForm {
  const model = models(build).get(route)
  return jsonPlanOf(build, model ?? route.class.type, { ignoresHierarchy: !model, isAction: !model }).form
}

/** The statement that answers a remote call in the result's place. */
export function remoteAnswer(build: Build, route: Route, model: TypeFact | undefined): Code {
  if (!isRemote(route)) return nothing
  models(build).set(route, model)
  const data = model ? code`context.model as ${spell(orUndefined(model))}` : code`action`
  const errors =
    route.class.roles.has('ActionSupport') || route.class.roles.has('ValidationAware') ? code`, action` : nothing
  return code`
    if (${runtime('isRemoteCall')}(context)) {
      return ${runtime('answerRemoteCall')}(context, () => ${exposer(build, remoteForm(build, route))}(${data})${errors})
    }
  `
}

export const remoteFeature: Feature = {
  define(build) {
    const chains = build.routes
      .all()
      .filter(isRemote)
      .flatMap((route) => build.chainOf(route)?.name ?? [])
    return { findRemote: chains.length > 0 ? code`${runtime('remoteCalls')}(${array(chains)})` : undefined }
  },
}
