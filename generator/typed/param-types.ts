import { type Code, code, imported, join, key } from '../../templates/code.js'
import { type Bindable, type BindableObject, bindableModel, bindableParameters } from '../binding/index.js'
import { isNullable } from '../classes/types.js'
import { isBuiltIn } from '../config/built-in-id.js'
import { compiledChain } from '../emit/chain.js'
import { type Build, perKey } from '../link/build.js'
import type { Route } from '../link/routes.js'
import { routesInterface } from './interface.js'
import { scalarType, union } from './scalars.js'

const bindsRequest = isBuiltIn('params', 'json', 'fileUpload', 'actionFileUpload', 'actionMappingParams')

/** What a request can set through a route's stack: on its model, then on its action. */
export function boundObjects(build: Build, route: Route): BindableObject[] {
  const active = (compiledChain(build, route)?.interceptors ?? []).flatMap(({ config, step }) =>
    'skipped' in step ? [] : [{ config, step }],
  )
  if (!active.some(({ config }) => bindsRequest(config))) return []
  const model = active.findLast(({ step }) => step.model)?.step.model
  const objects = [model && bindableModel(build, model), bindableParameters(build, route.class)]
  return objects.flatMap((object) => (object?.fields.length ? [object] : []))
}

export const pathVariables = ({ path }: Route): string[] =>
  [...path.matchAll(/\{([^{}]+)\}/g)].map(([, name = '']) => name)

export function paramsType(build: Build, route: Route): Code {
  const variables = pathVariables(route).map((name) => code`${key(name)}: string | number | bigint`)
  const parts = boundObjects(build, route).map((object) => interfaceOf(build, object))
  if (variables.length > 0) parts.push(code`{ ${join(variables, code`; `)} }`)
  return parts.length > 0 ? join(parts, code` & `) : imported('gusset/internal/routes', 'NoParams', { typeOnly: true })
}

const interfaceOf: (build: Build, object: BindableObject) => Code = perKey((build, { shape, fields }, offer) =>
  routesInterface(`${shape.name.replace(/<.*/s, '')} params`, offer, () =>
    fields.map(({ property, value }) => code`${key(property.name)}?: ${typeOf(build, value)} | undefined`),
  ),
)

function typeOf(build: Build, node: Bindable): Code {
  switch (node.kind) {
    case 'scalar': {
      // A request names an enum's member; a number literal is its own name.
      const type = scalarType(node.type, ({ name, value }) => (name === String(value) ? value : name))
      return union([type, node.type.kind !== 'string' && isNullable(node.type) && code`null`])
    }
    case 'file':
      return code`Blob`
    case 'files':
      return code`readonly Blob[]`
    case 'converted':
      return union([code`string`, node.below !== undefined && typeOf(build, node.below)])
    case 'list':
      return code`ReadonlyArray<${typeOf(build, node.element)}>`
    case 'map':
      return code`{ readonly [key: string]: ${typeOf(build, node.value)} }`
    case 'object':
      return interfaceOf(build, node.members)
  }
}
