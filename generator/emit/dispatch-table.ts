import { array, type Code, code, object, runtime, runtimeType } from '../../templates/code.js'
import type { Build } from '../link/build.js'
import type { LinkedNamespace, LinkedPattern } from '../link/namespace.js'
import { routeTable } from '../link/route-table.js'
import { type Endpoint, isRoute, type Target } from '../link/targets.js'

const file = 'dispatch.ts'

export function dispatchTable(build: Build): Code {
  const { settings, namespaces } = routeTable(build)
  const tables = [...namespaces.values()].map((namespace) => ({ namespace, table: namespaceTable(build, namespace) }))
  const wild = tables.flatMap(({ namespace: { pattern }, table }) =>
    pattern
      ? [object({ pattern: pattern.regex, variables: pattern.variables && array(pattern.variables), table })]
      : [],
  )
  const fields = {
    namespaces: mapOf(tables.map(({ namespace, table }) => [namespace.config.path, table])),
    matchNamespace: wild.length > 0 ? code`${runtime('namespacePatterns')}(${array(wild, 'tall')})` : undefined,
    extensions: array(settings.extensions),
    dotsInNames: settings.dotsInNames || undefined,
    fullNamespace: settings.fullNamespace || undefined,
    slashesInNames: settings.slashesInNames || undefined,
    emptyNamespaceFallback: settings.emptyNamespaceFallback || undefined,
    dynamicMethods: settings.dynamicMethods || undefined,
    excluded: settings.excluded.length > 0 ? array(settings.excluded) : undefined,
    included: settings.included,
  }
  return build.declare.constant({ file, name: 'table' }, object(fields, 'tall'), runtimeType('DispatchTable'))
}

export function mapOf(entries: readonly (readonly [string, Code | string])[], valueType?: Code): Code {
  const types = valueType ? code`<string, ${valueType}>` : code``
  return entries.length === 0
    ? code`new Map()`
    : code`new Map${types}(${array(
        entries.map((entry) => array(entry)),
        'tall',
      )})`
}

function namespaceTable(build: Build, { config, actions, patterns }: LinkedNamespace): Code {
  // A pattern with nothing left to answer only matters if it keeps a later one from matching.
  const needed = patterns.slice(0, patterns.findLastIndex(({ target, variants }) => target || variants.size > 0) + 1)
  const entries = needed.map((pattern) => patternEntry(build, pattern))
  const fields = {
    actions: targetMap(build, actions),
    matchPattern: entries.length > 0 ? code`${runtime('actionPatterns')}(${array(entries, 'tall')})` : undefined,
    defaultAction: config.defaultAction?.text,
  }
  const name = `${config.path === '/' ? 'root' : config.path || 'empty'} namespace`
  return build.declare.constant({ file, name }, object(fields, 'tall'), runtimeType('NamespaceTable'))
}

function patternEntry(build: Build, { texts, regex, variables, decidedBy, variants, target }: LinkedPattern): Code {
  const fields = {
    prefix: texts[0],
    pattern: regex,
    variables: variables && array(variables),
    decidedBy: variants.size > 0 ? array(decidedBy) : undefined,
    variants: variants.size > 0 ? targetMap(build, variants) : undefined,
    target: target && targetCode(build, target),
  }
  return object(fields, variants.size > 0 ? 'tall' : undefined)
}

function targetMap(build: Build, targets: ReadonlyMap<string, Target>): Code {
  return mapOf(
    [...targets].map(([name, target]) => [name, targetCode(build, target)]),
    runtimeType('Target'),
  )
}

function targetCode(build: Build, { main, methods, otherMethod }: Target): Code {
  const run = endpointCode(build, main)
  if (methods.size === 0 && !otherMethod) return run
  const table = mapOf(
    [...methods].map(([name, endpoint]) => [name, endpointCode(build, endpoint)]),
    runtimeType('ChainFunction'),
  )
  return object({ run, methods: table, otherMethod: otherMethod && endpointCode(build, otherMethod) }, 'tall')
}

export function endpointCode(build: Build, endpoint: Endpoint): Code {
  if (isRoute(endpoint)) return build.chainOf(endpoint)?.name ?? code``
  return build.declare.constant(
    { file, name: 'refusal' },
    code`${runtime('refusing')}(${endpoint.status}, ${endpoint.reason})`,
  )
}
