import {
  awaitedIf,
  type Code,
  code,
  comment,
  isEmpty,
  lines,
  list,
  member,
  runtime,
  runtimeType,
} from '../../templates/code.js'
import { describePosition } from '../diagnostics/diagnostic.js'
import type { GeneratedFunction } from '../emit/declarations.js'
import { type Build, perBuild } from '../link/build.js'
import { type Bean, graphOf } from './graph.js'
import { lifetimeOf } from './lifecycle.js'
import { guarded, identifierOf, localOf, type Making, makingOf } from './making.js'
import type { Site } from './needs.js'
import type { Plan } from './plan.js'
import { beansFile, StartUp } from './start-up.js'

/** The expression for a bean, given that for the `Beans` object. */
type Access = (beans: () => Code) => Code

const beansLocal = code`beans`

export const instancesOf = perBuild((build) => new Instances(build))

/** Turns beans that have no fault into code. A singleton joins the start-up, after those that it needs, when first used. */
export class Instances {
  readonly startUp = new StartUp()
  readonly #accesses = new Map<Bean, Access>()

  constructor(private readonly build: Build) {}

  /** A place in a chain, or wherever the `Application` is at hand. */
  outside(application?: Code): Site {
    return this.#site(() => this.startUp.beansFrom(application))
  }

  #site(beans: () => Code, isStartUp = false): Site {
    return {
      beans,
      instanceOf: (definition) => this.#accessOf(graphOf(this.build).beanOf(definition))(beans),
      setting: (name, value, type) => (isStartUp ? value : member(beans(), this.startUp.setting(name, value, type))),
    }
  }

  #accessOf(bean: Bean): Access {
    const { scope, definition } = bean.plan
    if (!this.#accesses.has(bean)) {
      if (scope !== 'singleton') this.#accesses.set(bean, this.#replaceable(bean.plan, this.#madeOnDemand(bean)))
      else if (bean.isCircular) this.#startCircle(bean.group.filter(({ plan }) => plan.scope === 'singleton'))
      else if (definition.isLazy) this.#accesses.set(bean, this.#replaceable(bean.plan, this.#lazy(bean)))
      else this.#start(bean)
    }
    return this.#accesses.get(bean) as Access
  }

  #holdInField(bean: Bean): Code {
    const field = this.startUp.field(identifierOf(bean.plan), bean.plan.type.spelling)
    this.#accesses.set(bean, (beans) => member(beans(), field))
    return member(beansLocal, field)
  }

  #start(bean: Bean): void {
    const { plan } = bean
    const making = makingOf(
      this.build,
      plan,
      localOf(plan),
      this.#site(() => beansLocal, true),
    )
    const made = isOneExpression(making) ? making.construct : this.#declare(plan, making).call(beansLocal)
    this.startUp.add(lines([sourceOf(plan), code`${this.#holdInField(bean)} = ${standInFor(plan)} ?? ${made}`]))
  }

  /** All are constructed, then all get their properties, then all are started. */
  #startCircle(beans: readonly Bean[]): void {
    const site = this.#site(() => beansLocal, true)
    const members = beans
      .map((bean) => ({ plan: bean.plan, field: this.#holdInField(bean) }))
      .map((one) => ({ ...one, ...makingOf(this.build, one.plan, one.field, site) }))
    for (const { plan, field, earlier, construct } of members) {
      this.startUp.add(lines([sourceOf(plan), earlier, code`${field} = ${standInFor(plan)} ?? ${construct}`]))
    }
    for (const phase of ['configure', 'start'] as const) {
      for (const { field, [phase]: statements } of members) {
        if (!isEmpty(statements)) this.startUp.add(guarded(code`!standIns.includes(${field})`, statements))
      }
    }
  }

  #lazy({ plan }: Bean): Access {
    const create = this.#declare(
      plan,
      makingOf(
        this.build,
        plan,
        localOf(plan),
        this.#site(() => beansLocal),
      ),
    )
    const made = create.isAsync ? code`Promise<${plan.type.spelling}>` : plan.type.spelling
    const field = this.startUp.field(identifierOf(plan), code`() => ${made}`)
    this.startUp.add(
      lines([sourceOf(plan), code`${member(beansLocal, field)} = ${runtime('lazyBean')}(() => ${create.name}(beans))`]),
    )
    return (beans) => awaitedIf(create.isAsync, code`${member(beans(), field)}()`)
  }

  #madeOnDemand({ plan, shortLived }: Bean): Access {
    let usesBeans = false
    const site = this.#site(() => {
      usesBeans = true
      return beansLocal
    })
    const making = makingOf(this.build, plan, localOf(plan), site)
    if (plan.scope === 'prototype' && isOneExpression(making)) return (beans) => plan.construct(this.#site(beans))
    const hasContext =
      shortLived !== undefined || plan.definition.use !== undefined || lifetimeOf(plan.definition) === 'request'
    if (!hasContext) {
      const create = this.#declare(plan, making, usesBeans ? undefined : { parameters: [] })
      return (beans) => (usesBeans ? create.call(beans()) : create.call())
    }
    const parameters = [code`context: ${runtimeType('Context')}`]
    const create = this.#declare(plan, making, {
      parameters,
      first: usesBeans && code`const beans = ${this.startUp.beansFrom()}`,
    })
    if (plan.scope === 'prototype') return () => create.call(code`context`)
    return () => awaitedIf(create.isAsync, code`${runtime('requestBean')}(context, ${create.name})`)
  }

  /** A stand-in is looked up at start, so that a request only reads a field. */
  #replaceable(plan: Plan, access: Access): Access {
    if (plan.definition.outer || plan.definition.use?.kind === 'fresh') return access
    const field = this.startUp.field(`${identifierOf(plan)}StandIn`, code`${plan.type.spelling} | undefined`)
    this.startUp.add(code`${member(beansLocal, field)} = ${standInFor(plan)}`)
    return (beans) => code`${member(beans(), field)} ?? ${access(beans)}`
  }

  #declare(
    plan: Plan,
    making: Making,
    head?: { parameters: readonly Code[]; first?: Code | false },
  ): GeneratedFunction {
    const instance = localOf(plan)
    const { earlier, construct, configure, start } = making
    const isFresh = plan.definition.use?.kind === 'fresh'
    const file = isFresh && plan.class ? `classes/${plan.class.qualifiedName}.ts` : beansFile
    const rest = isOneExpression(making)
      ? [code`return ${construct}`]
      : [earlier, code`const ${instance} = ${construct}`, configure, start, code`return ${instance}`]
    return this.build.declare.function(
      { file, name: `create ${identifierOf(plan)}`, comment: describePosition(plan.definition.position) },
      {
        parameters: head?.parameters ?? [code`beans: ${this.startUp.type}`],
        returns: plan.type.spelling,
        body: lines([head?.first, ...rest]),
      },
    )
  }
}

const isOneExpression = ({ earlier, configure, start }: Making): boolean => [earlier, configure, start].every(isEmpty)

const sourceOf = ({ definition }: Plan): Code => comment(describePosition(definition.position))

/** By its ids, its class, an abstract class that it extends, or the name of an interface that it implements. */
function standInFor({ definition, class: facts, type }: Plan): Code {
  const classes = facts ? [facts.reference] : []
  for (let base = facts?.base; base; base = base.base) {
    if (base.isAbstract && base.shape.origin === 'application') classes.push(base.reference)
  }
  const typeNames = facts?.interfaces ?? (type.kind === 'object' ? [type.shape.name] : [])
  return code`standIns.for(${list([...definition.names, ...classes, ...typeNames])})`
}
