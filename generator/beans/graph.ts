import { beanCycle, invalidBean, shortLivedBean } from '../diagnostics/catalogue/beans.js'
import type { Diagnostic, Located } from '../diagnostics/diagnostic.js'
import { type Build, perBuild } from '../link/build.js'
import { Ledger } from '../memory/ledger.js'
import { Memo } from '../memory/memo.js'
import { type Definition, labelOf } from './definition.js'
import type { Dependency } from './needs.js'
import { type Plan, planOf } from './plan.js'
import { holdBackUnported } from './unported.js'

/** A bean among those that it needs. */
export interface Bean {
  readonly plan: Plan
  /** The beans that need each other, itself among them, in an order in which they can be constructed. */
  group: readonly Bean[]
  /** Whether its group, be it of one, leads back to itself. */
  isCircular: boolean
  /** What only a request has and it depends on, with the way there. */
  shortLived: { readonly what: string; readonly steps: readonly Located[] } | undefined
  /** Why it cannot be made: its own problem, or that of a bean that it needs. */
  fault: Diagnostic | undefined
}

export const graphOf = perBuild((build) => new BeanGraph(build))

const isFault = ({ severity }: Diagnostic): boolean => severity !== 'note'

// Far beyond any real application, and well within the stack of the code that follows the links.
const longestChain = 500

function cutOff({ definition, needs }: Plan): void {
  const message = `"${labelOf(definition)}" is at the end of a chain of more than ${longestChain} beans that each need the next.`
  needs.dependencies.length = 0
  needs.fail(invalidBean(definition.position, message, 'Shorten the chain.'))
}

/** Checks beans against each other, as routes come to need them. */
class BeanGraph {
  readonly #beans: Ledger<Definition, Bean>
  readonly #explorations: Memo<Definition, number>
  /** The beans whose group is not yet known, with their depth: the stack of Tarjan's algorithm. */
  readonly #open = new Map<Bean, number>()
  readonly #reported: Ledger<Bean>

  constructor(private readonly build: Build) {
    this.#beans = new Ledger(build.memory)
    this.#explorations = new Memo(build.memory, { isNested: true })
    this.#reported = new Ledger(build.memory)
  }

  beanOf(definition: Definition): Bean {
    if (!this.#beans.has(definition)) this.#explore(definition, 0)
    return this.#beans.get(definition) as Bean
  }

  /** Reports the problems of a bean and of all that it needs, each with the first trail that leads to it. */
  report(bean: Bean, trail: readonly Located[]): void {
    if (this.#reported.has(bean)) return
    this.#reported.add(bean)
    const { problems, dependencies } = bean.plan.needs
    for (const problem of problems) this.build.report({ ...problem, trail: [...trail, ...(problem.trail ?? [])] })
    for (const { target, step } of dependencies) this.report(this.beanOf(target), [...trail, step])
  }

  isReported(bean: Bean): boolean {
    return this.#reported.has(bean)
  }

  /** Gives the least depth that the bean leads back to. */
  #explore(definition: Definition, links: number): number {
    return this.#explorations.get(definition, () => this.#exploreAnew(definition, links), links)
  }

  #exploreAnew(definition: Definition, links: number): number {
    const plan = planOf(this.build, definition)
    holdBackUnported(this.build, plan)
    if (links >= longestChain) cutOff(plan)
    const bean: Bean = { plan, group: [], isCircular: false, shortLived: undefined, fault: undefined }
    const depth = this.#open.size
    this.#beans.set(definition, bean)
    this.#open.set(bean, depth)
    let least = Number.POSITIVE_INFINITY
    for (const { target } of plan.needs.dependencies) {
      const known = this.#beans.get(target)
      least = Math.min(least, known ? (this.#open.get(known) ?? least) : this.#explore(target, links + 1))
    }
    if (least < depth) return least
    const members = least === depth ? [...this.#open.keys()].slice(depth) : [bean]
    for (const member of members) this.#open.delete(member)
    this.#settle(members, least === depth)
    return Number.POSITIVE_INFINITY
  }

  #settle(members: readonly Bean[], isCircular: boolean): void {
    const group = isCircular ? this.#inConstructionOrder(members) : members
    for (const bean of group) Object.assign(bean, { group, isCircular, shortLived: this.#shortLivedOf(bean) })
    for (const bean of group) if (bean.plan.scope === 'singleton') this.#checkLifetimes(bean)
    const faults = group.flatMap(({ plan: { needs } }) => [
      ...needs.problems.filter(isFault),
      ...needs.dependencies.flatMap(({ target }) => this.beanOf(target).fault ?? []),
    ])
    for (const bean of group) bean.fault = faults[0]
  }

  /** A singleton's properties can be set once the whole group exists. Any other link in a circle is a problem. */
  #inConstructionOrder(members: readonly Bean[]): Bean[] {
    const pending = new Set(members)
    const ordered: Bean[] = []
    const visit = (bean: Bean, way: readonly (readonly [Bean, Dependency])[]): void => {
      const start = way.findIndex(([holder]) => holder === bean)
      if (start >= 0) {
        const names = [...way.slice(start).map(([holder]) => holder), bean].map(({ plan }) => labelOf(plan.definition))
        const steps = way.slice(start).map(([, { step }]) => step)
        bean.plan.needs.fail({ ...beanCycle(steps[0]?.position ?? bean.plan.definition.position, names), trail: steps })
      }
      if (!pending.delete(bean)) return
      for (const dependency of bean.plan.needs.dependencies) {
        const canWait = dependency.isProperty && bean.plan.scope === 'singleton'
        if (!canWait) visit(this.beanOf(dependency.target), [...way, [bean, dependency]])
      }
      ordered.push(bean)
    }
    for (const bean of members.toReversed()) visit(bean, [])
    return ordered
  }

  #shortLivedOf({ plan }: Bean): Bean['shortLived'] {
    if (plan.scope === 'singleton') return undefined
    if (plan.scope === 'prototype') return this.#heldShortLived(plan)
    return { what: `the ${plan.scope} bean "${labelOf(plan.definition)}"`, steps: [] }
  }

  #heldShortLived({ needs }: Plan): Bean['shortLived'] {
    if (needs.context) return { what: 'the context', steps: [{ text: 'the ActionContext', position: needs.context }] }
    for (const { target, step } of needs.dependencies) {
      const held = this.beanOf(target).shortLived
      if (held) return { what: held.what, steps: [step, ...held.steps] }
    }
    return undefined
  }

  #checkLifetimes({ plan }: Bean): void {
    const held = this.#heldShortLived(plan)
    const position = held?.steps[0]?.position
    if (position)
      plan.needs.fail({ ...shortLivedBean(position, labelOf(plan.definition), held.what), trail: held.steps })
  }
}
