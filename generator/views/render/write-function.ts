import { posix } from 'node:path'
import { type Code, code, type FunctionShape, lines, type Placement, runtimeType } from '../../../templates/code.js'
import type { Build } from '../../link/build.js'
import { failure } from '../../link/failure.js'
import type { Reach } from '../page.js'
import type { ViewTree } from '../tree.js'
import type { RenderFunction, RenderFunctions } from './functions.js'
import { Inputs } from './inputs.js'
import { Locals } from './locals.js'
import type { Footprint, Site } from './site.js'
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
  /** Absent if the view does not compile. */
  readonly source?: FunctionShape & { readonly name: Code }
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
  if (fault) {
    const refusal = failure(build, fault)
    return { made: { call: () => refusal, exports: new Map(), mayEnd: false, landing, fault }, footprint }
  }

  const results = locals.take('results')
  const exported = [...variables.own()].filter(([, { reach }]) => exportedReaches[site.role].includes(reach))
  for (const [name] of exported) page.statement(code`${results}.set(${name}, ${variables.get(name)?.value.code})`)
  const statements = page.finish()
  const body = lines([variables.prologue(), statements])
  const used = inputs.usedBy(body)
  const parameters = [code`context: ${runtimeType('Context')}`, ...used.map(({ declaration }) => declaration)]
  if (exported.length > 0) parameters.push(code`${results}: Map<string, unknown>`)

  const returns = mayEnd ? code`string | undefined` : code`string`
  const shape = { parameters, returns, body }
  const declared = build.declare.function(placementOf(view), shape)
  const call = (caller: Site, resultMap?: Code): Code => {
    const values = [code`context`, ...used.map(({ argument }) => argument(caller))]
    return exported.length > 0 ? declared.call(...values, resultMap) : declared.call(...values)
  }
  const exports = new Map(exported.map(([name, { value, reach }]) => [name, { type: value.type, reach }]))
  return { made: { call, exports, mayEnd, landing, fault }, footprint, source: { ...shape, name: declared.name } }
}
