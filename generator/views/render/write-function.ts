import { posix } from 'node:path'
import { code, lines, type Placement, runtimeType } from '../../../templates/code.js'
import type { TypeFact } from '../../classes/facts.js'
import type { Diagnostic } from '../../diagnostics/diagnostic.js'
import type { GeneratedFunction } from '../../emit/declarations.js'
import type { Build } from '../../link/build.js'
import { failure } from '../../link/failure.js'
import type { Reach } from '../page.js'
import type { ViewTree } from '../tree.js'
import type { RenderFunction, RenderFunctions } from './functions.js'
import { type Argument, argumentAt, Inputs } from './inputs.js'
import type { Landing } from './landing.js'
import { Locals } from './locals.js'
import type { Footprint, Site } from './site.js'
import { typeKey } from './type-keys.js'
import { PageWriter } from './writer.js'

const exportedReaches: Readonly<Record<Site['role'], readonly Reach[]>> = {
  part: ['page', 'action'],
  page: ['action'],
  candidate: [],
  tag: [],
  response: [],
}

export function placementOf({ path }: ViewTree, suffix = ''): Placement {
  const name = `render-${posix.basename(path).replace(/\..*/s, '')}${suffix}`
  return { file: `views${path}.ts`, name, comment: path }
}

export interface Written {
  readonly made: RenderFunction
  readonly footprint: Footprint
}

/** Compiles a view for a site. */
export function writeFunction(build: Build, view: ViewTree, site: Site, functions: RenderFunctions): Written {
  const locals = new Locals()
  const inputs = new Inputs(site, locals)
  const page = new PageWriter({ build, view, site, inputs, locals, functions })
  for (const fault of view.faults) page.fail(fault)
  page.render(view.nodes)

  const { fault, landing, mayEnd, variables } = page
  const { footprint } = inputs
  if (fault) return { made: failingFunction(build, landing, fault), footprint }

  const results = locals.take('results')
  const exported = [...variables.own()].filter(([, { reach }]) => exportedReaches[site.role].includes(reach))
  for (const [name] of exported) page.statement(code`${results}.set(${name}, ${variables.get(name)?.value.code})`)
  const statements = page.finish()
  const body = lines([variables.prologue(), statements])
  const used = inputs.usedBy(body)
  const parameters = [code`context: ${runtimeType('Context')}`, ...used.map(({ declaration }) => declaration)]
  if (exported.length > 0) parameters.push(code`${results}: Map<string, unknown>`)

  const returns = mayEnd ? code`string | undefined` : code`string`
  const declared = build.declare.function(placementOf(view), { parameters, returns, body })
  const values = used.map(({ argument }) => argument)
  const call = callOf(declared, values, exported.length > 0)
  const exports = new Map(exported.map(([name, { value, reach }]) => [name, { type: value.type, reach }]))
  const outside = [
    declared.name,
    JSON.stringify([declared.isAsync, values, mayEnd, landing]),
    ...[...exports].flatMap(([name, { type, reach }]) => [name, reach, ...identityOf(type)]),
  ]
  return { made: { call, exports, mayEnd, landing, fault, outside }, footprint }
}

/** Made apart from the writer, which it would otherwise keep alive for as long as the build. */
function callOf(declared: GeneratedFunction, values: readonly Argument[], hasExports: boolean): RenderFunction['call'] {
  return (site, results) =>
    declared.call(code`context`, ...values.map((value) => argumentAt(site, value)), ...(hasExports ? [results] : []))
}

/** A type's key stays as it is when a module that the type comes from is edited. */
function identityOf(type: TypeFact): unknown[] {
  if (type.kind === 'object') return [typeKey(type), type.shape]
  if ('element' in type || 'value' in type || type.kind === 'enum' || type.kind === 'union') return [type]
  return [typeKey(type)]
}

export function failingFunction(build: Build, landing: Landing, fault: Diagnostic): RenderFunction {
  const refusal = failure(build, fault)
  const outside = [JSON.stringify([fault, landing])]
  return { call: () => refusal, exports: new Map(), mayEnd: false, landing, fault, outside }
}
