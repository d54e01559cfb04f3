import type { Code } from '../../../templates/code.js'
import { code } from '../../../templates/code.js'
import type { ClassFacts } from '../../classes/facts.js'
import { spell } from '../../classes/types.js'
import type { Value } from '../../expressions/scope.js'
import type { Channel } from '../page.js'
import type { Locals } from './locals.js'
import { Footprint, type Site, type Variable } from './site.js'
import { StackParameter } from './stack-parameter.js'
import { typeKey } from './type-keys.js'
import { handOn, usageIn } from './usage.js'

/** Where a site has the value for a parameter: on its stack, of which it may only have to hand on members, or by name. */
export type Argument = { readonly index: number; readonly isWhole: boolean } | { readonly variable: string }

export interface Input {
  /** `name: Type` */
  readonly declaration: Code
  readonly argument: Argument
}

export function argumentAt(site: Site, argument: Argument): Code {
  if ('variable' in argument) return (site.variable(argument.variable) as Variable).value.code
  const value = (site.stack[argument.index] as Value).code
  return argument.isWhole ? value : handOn(value)
}

/** A view's window on its site. It turns what the view reads there into parameters, and keeps the footprint. */
export class Inputs {
  readonly footprint = new Footprint()
  readonly stack: readonly Value[]
  readonly #stack: readonly StackParameter[]
  readonly #variables = new Map<string, Variable>()

  constructor(
    private readonly site: Site,
    private readonly locals: Locals,
  ) {
    this.#stack = site.stack.map((_, index) => {
      const name = index === site.actionIndex ? 'action' : 'top'
      return new StackParameter(locals.take(name), index, site, this.footprint)
    })
    this.stack = this.#stack.map(({ value }) => value)
  }

  earlierActions(): readonly ClassFacts[] {
    this.footprint.ask('earlier', (site) =>
      site
        .earlierActions()
        .map(({ qualifiedName }) => qualifiedName)
        .join(),
    )
    return this.site.earlierActions()
  }

  namespace(): string | undefined {
    this.footprint.ask('namespace', (site) => site.namespace() ?? '?')
    return this.site.namespace()
  }

  enclosing<T>(channel: Channel<T>): T | undefined {
    const { identify } = channel
    if (!identify) return undefined
    this.footprint.ask(`channel ${channel.name}`, (site) => {
      const state = site.enclosing(channel)
      return state === undefined ? '' : `=${identify(state)}`
    })
    return this.site.enclosing(channel)
  }

  variable(name: string): Variable | undefined {
    this.footprint.ask(`#${name}`, (site) => {
      const variable = site.variable(name)
      return variable ? variable.reach + typeKey(variable.value.type) : ''
    })
    const outer = this.site.variable(name)
    if (outer && !this.#variables.has(name)) {
      this.#variables.set(name, { ...outer, value: { code: this.locals.take(name), type: outer.value.type } })
    }
    return this.#variables.get(name)
  }

  variableNames(): readonly string[] {
    return this.site.variableNames()
  }

  dependOnVariableNames(): void {
    this.footprint.ask('variables', (site) => site.variableNames().join())
  }

  /** The parameters that the finished body needs. */
  usedBy(body: Code): readonly Input[] {
    const values = [...this.stack, ...[...this.#variables.values()].map(({ value }) => value)]
    const usages = usageIn(
      body,
      values.map((value) => value.code),
    )
    const inputs: Input[] = []
    for (const [index, parameter] of this.#stack.entries()) {
      const usage = usages.get(parameter.value.code)
      if (!usage) continue
      const { type, isWhole } = parameter.declare(usage)
      inputs.push({ declaration: code`${parameter.value.code}: ${type}`, argument: { index, isWhole } })
    }
    for (const [name, { value }] of this.#variables) {
      if (!usages.has(value.code)) continue
      inputs.push({ declaration: code`${value.code}: ${spell(value.type)}`, argument: { variable: name } })
    }
    return inputs
  }
}
