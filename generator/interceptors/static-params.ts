import { code, isEmpty, lines } from '../../templates/code.js'
import { isBuiltIn } from '../config/built-in-id.js'
import type { ActionConfig } from '../config/model.js'
import type { Located } from '../diagnostics/diagnostic.js'
import { acceptsParam, assignParams } from '../link/assign-params.js'
import { flagParam } from '../link/params.js'
import type { BuiltInInterceptor } from './interceptor.js'

export const staticParams: BuiltInInterceptor = {
  id: 'staticParams',
  params: ['parse', 'overwrite', 'merge'],
  step({ params }, chain) {
    const { build, route, action, model } = chain
    const entries = [...route.config.params].filter(([name]) => !isAliasTable(route.config, name))
    if (entries.length === 0) return { skipped: 'the action has no params' }
    const parses = flagParam(params, 'parse', false, build.report)

    const assignments = entries.map((entry) => {
      const own = new Map<string, Located>([entry])
      const local = model && { code: code`model`, type: { ...model.type, allowsNull: false, allowsUndefined: false } }
      if (!model || !local || !acceptsParam(local, entry[0]))
        return assignParams(build, action, own, chain.evaluator(parses))
      return code`
        {
          const model = ${model.code}
          if (model) {
            ${assignParams(build, local, own, chain.evaluator(parses))}
          }
        }
      `
    })
    // With `overwrite`, the params interceptor binds the configured text in place of the request's.
    const overwrites =
      flagParam(params, 'overwrite', false, build.report) && flagParam(params, 'merge', true, build.report)
    const overrides = entries.map(
      ([name, text]) => overwrites && code`context.parameters.set(${name}, ${chain.text(text, parses)})`,
    )
    const before = lines([...assignments, ...overrides])
    return isEmpty(before) ? { skipped: 'none of the params can be set' } : { before }
  },
}

function isAliasTable({ interceptors }: ActionConfig, name: string): boolean {
  return interceptors
    .filter(isBuiltIn('alias'))
    .some(({ params }) => name === (params.get('aliasesKey')?.text ?? 'aliases'))
}
