import { type Code, code, lines, list, runtime } from '../../../templates/code.js'
import { canReject } from '../../binding/bindable.js'
import { bindableByName } from '../../binding/parameters.js'
import { bindableAt, stepsOf } from '../../binding/paths.js'
import { rulesArgument } from '../../binding/rules.js'
import { type BindingStep, binderFor, targetsBind, withAsyncConversions, withMembers } from '../../binding/targets.js'
import { acceptedType, writeProperty } from '../../classes/types.js'
import type { Params } from '../../config/model.js'
import { invalidAliases, unbindableTarget } from '../../diagnostics/catalogue/binding.js'
import { type Located, positionAt } from '../../diagnostics/diagnostic.js'
import { compileOgnl, toText } from '../../expressions/index.js'
import type { Value } from '../../expressions/scope.js'
import type { Chain, Skipped } from '../../link/chain.js'
import { failure } from '../../link/failure.js'
import type { BuiltInInterceptor } from '../interceptor.js'

interface Alias {
  readonly from: Located
  readonly to: string
}

const entryPattern = /(["'])(.+?)\1\s*:\s*(["'])(.+?)\3/g

export const alias: BuiltInInterceptor = {
  id: 'alias',
  params: ['aliasesKey', 'excludeParams', 'acceptParamNames'],
  step({ params }, chain): BindingStep | Skipped {
    const source = chain.route.config.params.get(params.get('aliasesKey')?.text ?? 'aliases')
    if (!source?.text) return { skipped: 'the action has no aliases' }
    if (!/^#\{[\s,]*\}$/.test(source.text.replace(entryPattern, ''))) {
      return { before: failure(chain.build, invalidAliases(source.position)), rejects: false }
    }
    const steps = [...source.text.matchAll(entryPattern)].map((match) => {
      const from = { text: match[2] ?? '', position: positionAt(source, match.index + 1) }
      return aliasStep({ from, to: match[4] ?? '' }, params, chain)
    })
    return { before: lines(steps.map((step) => step?.before)), rejects: steps.some((step) => step?.rejects) }
  },
}

/** A value on the stack, as an earlier action in a chain leaves it, wins over a parameter of its name. */
function aliasStep({ from, to }: Alias, params: Params, chain: Chain): BindingStep | undefined {
  const { build, route, model, action } = chain
  const held = stackValue(from, chain)
  const copy = held && directCopy(held, to, chain)
  const names = stepsOf(to).slice(0, 1)
  const targets = withMembers(
    [model, action].map((value) => [value, value && bindableByName(build, value.type, names)]),
  )
  const isBound = targets.some(({ members }) => bindableAt(members, to))
  if (!isBound && !copy) {
    build.report(unbindableTarget(from.position, route.class.name, to, route.class.shape.properties.keys()))
    return undefined
  }
  const bind = (values: Code): Code => {
    const rest = list([binderFor(chain, targets), ...rulesArgument(chain, targets, params, {})])
    return withAsyncConversions(
      targets,
      code`${runtime('bindEntries')}(context, [[${to}, ${values}]], action, ${rest})`,
    )
  }
  const fromRequest = isBound ? bind(code`context.parameters.getAll(${from.text})`) : undefined
  const rejects = targetsBind(targets, canReject)
  if (!held) return { before: fromRequest, rejects }
  const before = code`
    {
      const value = ${held.code}
      if (value != null) {
        ${copy ?? bind(toText({ code: code`value`, type: held.type }, chain.scope))}
      } else {
        ${lines([fromRequest])}
      }
    }
  `
  return { before, rejects }
}

function stackValue(name: Located, { scope }: Chain): Value | undefined {
  const [root = ''] = stepsOf(name.text)
  const types = [...scope.stack, ...scope.earlierActions].map(({ type }) => type)
  const isOnStack = types.some((type) => type.kind === 'object' && type.shape.properties.get(root)?.readable)
  return isOnStack ? compileOgnl(name, scope) : undefined
}

function directCopy({ type }: Value, name: string, { build, route }: Chain): Code | undefined {
  const property = route.class.shape.properties.get(name)
  const fits = property?.writable && type.kind !== 'unknown' && build.classes.isAssignable(type, acceptedType(property))
  return fits ? writeProperty(code`action`, property, code`value`) : undefined
}
