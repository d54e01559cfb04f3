import { array, type Code, code, isEmpty, lines, local, member, runtime, toIdentifier } from '../../templates/code.js'
import { fingerprint } from '../../templates/fingerprint.js'
import type { Build } from '../link/build.js'
import { defaultId, labelOf } from './definition.js'
import { lifetimeOf } from './lifecycle.js'
import { operand, type Site } from './needs.js'
import { call, type Plan } from './plan.js'
import { injectionCode } from './properties.js'
import { sessionFields } from './session-state.js'

/** The statements of one bean's making, in the order in which they run. */
export interface Making {
  /** For its `depends-on`. */
  readonly earlier: Code
  readonly construct: Code
  readonly configure: Code
  readonly start: Code
}

/** What generated code calls the bean. */
export function identifierOf({ definition, class: facts }: Plan): string {
  const [id] = definition.names
  const isClassName = id === undefined || id === facts?.qualifiedName
  return toIdentifier(isClassName && facts ? defaultId(facts) : labelOf(definition))
}

export function localOf(plan: Plan): Code {
  const name = identifierOf(plan).replace(/^\p{Lu}+/u, (start) => start.toLowerCase())
  return local(/^(?:beans|context|item)$/.test(name) ? `${name}Bean` : name)
}

export function makingOf(build: Build, plan: Plan, instance: Code, site: Site): Making {
  // An eager singleton is there by now, and needs no statement.
  const earlier = plan.earlier.map((supply) => supply(site)).filter((value) => fingerprint(value).includes('('))
  const construct = plan.construct(site)
  const injections = plan.injections.map((injection) => injectionCode(injection, instance, site))
  return {
    earlier: lines(earlier.map((value) => code`void ${operand(value)}`)),
    construct,
    configure: lines([...injections, plan.definition.use?.configure?.(instance)]),
    start: lines([initialise(build, plan, instance), ...finalise(plan, instance, site)]),
  }
}

function initialise(build: Build, plan: Plan, instance: Code): Code {
  const calls = lines(plan.init.map((method) => call(instance, method)))
  if (plan.scope !== 'session') return calls
  const fields = array(sessionFields(build, plan))
  const resume = code`${runtime('resumeSessionBean')}(context, ${labelOf(plan.definition)}, ${instance}, ${fields})`
  return isEmpty(calls) ? resume : guarded(code`!${resume}`, calls)
}

/** The last one given runs first. As in Spring, nothing destroys a prototype. */
function finalise(plan: Plan, instance: Code, site: Site): Code[] {
  const lifetime = lifetimeOf(plan.definition)
  return plan.destroy.toReversed().flatMap((method) => {
    const step = code`() => ${member(instance, method.name)}()`
    if (lifetime === 'request') return code`${runtime('atRequestEnd')}(context, ${step})`
    return lifetime === 'singleton' ? code`${site.beans()}.application.onStop(${step})` : []
  })
}

export const guarded = (condition: Code, statements: Code): Code => code`
  if (${condition}) {
    ${statements}
  }
`
