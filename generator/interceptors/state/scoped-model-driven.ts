import { type Code, code, nothing } from '../../../templates/code.js'
import type { ClassFacts, TypeFact } from '../../classes/facts.js'
import { classOfType, nonNullable, readProperty, writeProperty } from '../../classes/types.js'
import type { InterceptorConfig } from '../../config/model.js'
import { unusableScopedModel } from '../../diagnostics/catalogue/sessions.js'
import { suggestion } from '../../diagnostics/suggest.js'
import type { Build } from '../../link/build.js'
import { failure } from '../../link/failure.js'
import { choiceParam } from '../../link/params.js'
import { whereUsed } from '../../link/where-used.js'
import { useSessions } from '../../sessions/feature.js'
import { allowInSession } from '../../sessions/stored-classes.js'
import type { BuiltInInterceptor } from '../interceptor.js'

export const scopedModelDriven: BuiltInInterceptor = {
  id: 'scopedModelDriven',
  params: ['className', 'name', 'scope'],
  step(config, { build, route }) {
    const { roles, shape } = route.class
    const property = shape.properties.get('model')
    if (!roles.has('ScopedModelDriven') || !property) return { skipped: 'the action is not ScopedModelDriven' }
    const model = modelClass(build, { ...config, position: whereUsed(config, route) }, nonNullable(property.type))
    const current = readProperty(code`action`, property)
    if (!('facts' in model)) return { before: code`if (!${current}) ${model}` }

    const isInSession = choiceParam(config.params, 'scope', ['request', 'session'], build.report) === 'session'
    if (isInSession) {
      useSessions(build)
      allowInSession(build, model.facts.type)
    }
    const holder = isInSession ? code`context.session` : code`context.attributes`
    const key = config.params.get('name')?.text || model.name
    const scopeKey = shape.properties.get('scopeKey')
    return {
      before: code`
        if (!${current}) {
          if (!${holder}.get(${key})) ${holder}.set(${key}, ${model.create})
          ${writeProperty(code`action`, property, code`${holder}.get(${key}) as ${property.type.spelling}`)}
          ${scopeKey?.writable ? writeProperty(code`action`, scopeKey, code`${key}`) : nothing}
        }
      `,
    }
  },
}

interface ModelClass {
  readonly name: string
  readonly facts: ClassFacts
  readonly create: Code
}

/** The class to make, or else the statement that fails the request. */
function modelClass(build: Build, { params, position }: InterceptorConfig, type: TypeFact): ModelClass | Code {
  const declared = classOfType(type)
  const name = params.get('className') ?? (declared && { text: declared.qualifiedName, position })
  const fix = 'Set the param className to an exported class that fits setModel().'
  if (!name)
    return failure(build, unusableScopedModel(position, 'the type of getModel() is not an exported class', fix))
  const refuse = (problem: string, advice = fix): Code =>
    failure(build, unusableScopedModel(name.position, `"${name.text}" ${problem}`, advice))
  const facts = build.wiring.classOf(name)
  if (!facts) return refuse('is neither a class nor a bean', suggestion(name.text, build.wiring.names(), fix))
  if (facts.isAbstract) return refuse('is abstract')
  if (!build.classes.isAssignable(facts.type, type)) return refuse('does not fit the type of getModel()')
  return { name: name.text, facts, create: build.wiring.create(name) }
}
