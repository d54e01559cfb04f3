import type { Bindable } from '../binding/index.js'
import { describeType } from '../classes/describe.js'
import { builtInId } from '../config/built-in-id.js'
import type { Position } from '../diagnostics/diagnostic.js'
import { compiledChain } from '../emit/chain.js'
import type { Build } from '../link/build.js'
import { plainParams } from '../link/params.js'
import type { Route } from '../link/routes.js'
import { whereUsed } from '../link/where-used.js'
import { boundObjects } from '../typed/param-types.js'
import { validatorsOf } from '../validation/index.js'
import { urlOf } from './urls.js'

interface Place {
  readonly file: string
  readonly line: number
}

type Texts = Readonly<Record<string, string>>

/** How one route is served. `gusset explain` and the route browser both show this. */
export interface Explanation {
  readonly url: string
  readonly mapping: Place & {
    readonly package: string
    readonly namespace: string
    readonly name: string
    readonly params: Texts
  }
  readonly class: Place & { readonly name: string }
  readonly method: Place & { readonly name: string; readonly isAsync: boolean }
  /** Outermost first. `skipped` says why one left no code. */
  readonly interceptors: readonly (Place & {
    readonly name: string
    readonly params: Texts
    readonly stacks: readonly string[]
    readonly skipped: string | null
  })[]
  readonly parameters: readonly (Place & { readonly name: string; readonly type: string })[]
  readonly validators: readonly (Place & {
    readonly name: string
    readonly field: string | null
    readonly params: Texts
  })[]
  readonly results: readonly (Place & {
    readonly name: string
    readonly type: string
    readonly target: string
    readonly params: Texts
    readonly global: boolean
  })[]
  readonly exceptions: readonly (Place & { readonly name: string; readonly result: string })[]
}

const place = ({ file, line }: Position): Place => ({ file, line })

export function explainRoute(build: Build, route: Route): Explanation {
  const { config, class: owner, method } = route
  const chain = compiledChain(build, route)
  const isValidated = chain?.interceptors.some(
    ({ config, step }) => builtInId(config) === 'validation' && !('skipped' in step),
  )
  return {
    url: urlOf(build, route),
    mapping: {
      package: config.package,
      namespace: route.namespace,
      name: route.declaration.name,
      params: plainParams(config.params),
      ...place(config.position),
    },
    class: {
      name: config.className?.text ?? 'ActionSupport',
      ...place(owner.shape.origin === 'gusset' ? config.position : owner.position),
    },
    method: {
      name: method.name,
      isAsync: chain?.function.isAsync ?? false,
      ...place(method.origin === 'gusset' ? config.position : method.position),
    },
    interceptors: (chain?.interceptors ?? []).map(({ config: interceptor, step }) => ({
      name: interceptor.name,
      params: plainParams(interceptor.params),
      stacks: interceptor.stacks.map(({ text }) => text),
      skipped: 'skipped' in step ? step.skipped : null,
      ...place(whereUsed(interceptor, route)),
    })),
    parameters: boundObjects(build, route).flatMap(({ fields }) =>
      fields.flatMap(({ property, value }) => pathsOf(property.name, value, property.position, [])),
    ),
    validators: (isValidated ? validatorsOf(build, route) : []).map(({ kind, name, field, params, position }) => ({
      name: kind === 'method' ? `${name}()` : name,
      field: field ?? null,
      params,
      ...place(position),
    })),
    results: config.results.map(({ name, type, body, params, isGlobal, position }) => ({
      name,
      type,
      target: body?.text ?? '',
      params: plainParams(params),
      global: isGlobal,
      ...place(position),
    })),
    exceptions: config.exceptionMappings.map(({ exception, result }) => ({
      name: exception.text,
      result: result.text,
      ...place(exception.position),
    })),
  }
}

/** Each name that a request can use, down to where a type repeats or the list would stop being of use. */
function pathsOf(
  name: string,
  node: Bindable,
  position: Position,
  outer: readonly object[],
): Explanation['parameters'] {
  const leaf = (type: string): Explanation['parameters'] => [{ name, type, ...place(position) }]
  if (node.kind === 'map') return pathsOf(`${name}['key']`, node.value, position, outer)
  if (node.kind === 'list')
    return node.element.kind === 'scalar'
      ? leaf(`${describeType(node.element.type)}[]`)
      : pathsOf(`${name}[0]`, node.element, position, outer)
  if (node.kind === 'converted') return leaf(`text for ${node.converter.name.text}`)
  if (node.kind !== 'object') return leaf(node.kind === 'scalar' ? describeType(node.type) : node.kind)
  if (outer.includes(node.members) || outer.length >= 3) return leaf(`the fields of ${node.members.shape.name}`)
  return node.members.fields.flatMap(({ property, value }) =>
    pathsOf(`${name}.${property.name}`, value, property.position, [...outer, node.members]),
  )
}
