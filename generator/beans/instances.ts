import {
  awaitedIf,
  type Code,
  code,
  comment,
  enclosed,
  isEmpty,
  lines,
  list,
  member,
  runtime,
  runtimeType,
} from '../../templates/code.js'
import { lineage } from '../classes/inheritance.js'
import { describePosition } from '../diagnostics/diagnostic.js'
import { classFile } from '../emit/class-file.js'
import type { GeneratedFunction } from '../emit/declarations.js'
import { type Build, perBuild } from '../link/build.js'
import { Ledger } from '../memory/ledger.js'
import { Memo } from '../memory/memo.js'
import { beanShapeOf } from './candidates.js'
import { type Bean, graphOf } from './graph.js'
import { lifetimeOf } from './lifecycle.js'
import { guarded, identifierOf, localOf, type Making, makingOf } from './making.js'
import type { Site } from './needs.js'
import type { Plan } from './plan.js'
import { beansFile, StartUp } from './start-up.js'

/** The expression for a bean, given that for the `Beans` object. */
type Access = (beans: () => Code) => Code

/** The statements of a function, which needs the `Beans` object only if they use it. */
type Body = Making & { readonly usesBeans: boolean }

const beansLocal = code`beans`

export const instancesOf = perBuild((build) => new Instances(build))

/** Turns beans that have no fault into code. A singleton joins the start-up, after those that it needs, when first used. */
class Instances {
  readonly startUp: StartUp
  readonly #accesses: Ledger<Bean, Access>
  readonly #provisions: Memo<Bean, void>

  constructor(private readonly build: Build) {
    this.startUp = new StartUp(build.memory)
    this.#accesses = new Ledger(build.memory)
    this.#provisions = new Memo(build.memory)
  }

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
    if (!this.#accesses.has(bean)) this.#provisions.get(bean, () => this.#provide(bean))
    return this.#accesses.get(bean) as Access
  }

  #provide(bean: Bean): void {
    const { scope, definition } = bean.plan
    if (scope !== 'singleton') this.#accesses.set(bean, this.#replaceable(bean.plan, this.#madeOnDemand(bean)))
    else if (bean.isCircular) this.#startCircle(bean.group.filter(({ plan }) => plan.scope === 'singleton'))
    else if (definition.isLazy) this.#accesses.set(bean, this.#replaceable(bean.plan, this.#lazy(bean)))
    else this.#start(bean)
  }

  #holdInField(bean: Bean): Code {
    const field = this.startUp.field(identifierOf(bean.plan), bean.plan.type.spelling)
    this.#accesses.set(bean, (beans) => member(beans(), field))
    return member(beansLocal, field)
  }

  #start(bean: Bean): void {
    const { plan } = bean
    const making = this.#making(plan, true)
    const made = isOneExpression(making) ? making.construct : this.#creator(plan, making)(() => beansLocal)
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
    const made = this.#creator(plan, this.#making(plan))(() => beansLocal)
    const type = made.awaits ? code`Promise<${plan.type.spelling}>` : plan.type.spelling
    const field = this.startUp.field(identifierOf(plan), code`() => ${type}`)
    const create = enclosed(made.awaits ? code`async () => ${made}` : code`() => ${made}`)
    this.startUp.add(lines([sourceOf(plan), code`${member(beansLocal, field)} = ${runtime('lazyBean')}(${create})`]))
    return (beans) => awaitedIf(made.awaits, code`${member(beans(), field)}()`)
  }

  #madeOnDemand({ plan, shortLived }: Bean): Access {
    const making = this.#making(plan)
    if (plan.scope === 'prototype' && isOneExpression(making)) return (beans) => plan.construct(this.#site(beans))
    const hasContext = shortLived ?? plan.definition.use ?? lifetimeOf(plan.definition) === 'request'
    if (!hasContext) return this.#creator(plan, making)
    const first = making.usesBeans && code`const beans = ${this.startUp.beansFrom()}`
    const create = this.#declare(plan, making, [code`context: ${runtimeType('Context')}`], first)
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

  #making(plan: Plan, isStartUp = false): Body {
    let usesBeans = false
    const beans = (): Code => {
      usesBeans = true
      return beansLocal
    }
    const making = makingOf(this.build, plan, localOf(plan), this.#site(beans, isStartUp))
    return { ...making, usesBeans }
  }

  /** Calls a function that makes the bean without a request. */
  #creator(plan: Plan, making: Body): Access {
    const create = this.#declare(plan, making, making.usesBeans ? [code`beans: ${this.startUp.type}`] : [])
    return (beans) => (making.usesBeans ? create.call(beans()) : create.call())
  }

  #declare(plan: Plan, making: Making, parameters: readonly Code[], first?: Code | false): GeneratedFunction {
    const instance = localOf(plan)
    const { use, position } = plan.definition
    const { earlier, construct, configure, start } = making
    const file = use?.kind === 'fresh' && plan.class ? classFile(plan.class) : beansFile
    const rest = isOneExpression(making)
      ? [code`return ${construct}`]
      : [earlier, code`const ${instance} = ${construct}`, configure, start, code`return ${instance}`]
    return this.build.declare.function(
      { file, name: `${use?.adopts ? 'start' : 'create'} ${identifierOf(plan)}`, comment: describePosition(position) },
      { parameters, returns: plan.type.spelling, body: lines([first, ...rest]) },
    )
  }
}

const isOneExpression = ({ earlier, configure, start }: Making): boolean => [earlier, configure, start].every(isEmpty)

const sourceOf = ({ definition }: Plan): Code => comment(describePosition(definition.position))

/** By its ids, its class, an abstract class that it extends, or the name of an interface that it implements. */
function standInFor({ definition, class: facts, type }: Plan): Code {
  const classes = (facts ? lineage(facts) : [])
    .filter((one) => one === facts || (one.isAbstract && one.shape.origin === 'application'))
    .map(({ reference }) => reference)
  const typeNames = facts?.interfaces ?? [beanShapeOf(type)?.name ?? []].flat()
  return code`standIns.for(${list([...definition.names, ...classes, ...typeNames])})`
}
