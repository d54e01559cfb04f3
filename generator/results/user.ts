import { awaitedIf, type Code, code, list, nothing } from '../../templates/code.js'
import type { ResultConfig } from '../config/model.js'
import type { Located } from '../diagnostics/diagnostic.js'
import { assignParams } from '../link/assign-params.js'
import type { Chain } from '../link/chain.js'
import { classInRole } from '../link/hooks.js'
import { flagParam } from '../link/params.js'

/** A new instance of the application's own result type, with its params set. */
export function compileUserResult(config: ResultConfig, className: Located, chain: Chain): Code {
  const { build } = chain
  const owner = classInRole(build, className, 'result type', ['execute'])
  const execute = owner?.shape.methods.get('execute')
  if (!owner || !execute) return nothing

  const declared = owner.statics.properties.get('DEFAULT_PARAM')?.type
  const defaultParam = declared?.kind === 'enum' ? String(declared.members[0]?.value) : 'location'
  const params = new Map(config.params)
  if (config.body?.text && !params.has(defaultParam)) params.set(defaultParam, config.body)
  const parses = flagParam(params, 'parse', true, build.report)
  if (!owner.shape.properties.has('parse')) params.delete('parse')

  const values = [code`context`, code`action`].slice(0, execute.parameters.length)
  return code`
    const result = ${build.wiring.create(className)}
    ${assignParams(build, { code: code`result`, type: owner.type }, params, chain.evaluator(parses))}
    ${awaitedIf(execute.isAsync, code`result.execute(${list(values)})`)}
  `
}
