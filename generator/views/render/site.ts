import type { ClassFacts } from '../../classes/facts.js'
import { unknownType } from '../../classes/types.js'
import type { Value } from '../../expressions/scope.js'
import { Ledger } from '../../memory/ledger.js'
import { Memo } from '../../memory/memo.js'
import type { Memory, Same } from '../../memory/memory.js'
import type { Channel, Inclusion, Reach } from '../page.js'
import type { Landing } from './landing.js'

export interface Variable {
  readonly value: Value
  readonly reach: Reach
}

/** A place that a view is rendered from: a result, or another view. */
export interface Site {
  readonly role: Inclusion | 'response'
  readonly landing: Landing
  readonly stack: readonly Value[]
  /** Where the running action is on the stack; -1 if there is none. */
  readonly actionIndex: number
  earlierActions(): readonly ClassFacts[]
  namespace(): string | undefined
  variable(name: string): Variable | undefined
  variableNames(): readonly string[]
  enclosing<T>(channel: Channel<T>): T | undefined
  /** Those that have a state here. */
  channels(): readonly Channel<unknown>[]
}

export function withoutTypes(site: Site): Site {
  const untyped = ({ code }: Value): Value => ({ code, type: unknownType })
  return {
    ...site,
    stack: site.stack.map(untyped),
    actionIndex: -1,
    earlierActions: () => [],
    namespace: () => undefined,
    variable(name) {
      const variable = site.variable(name)
      return variable && { ...variable, value: untyped(variable.value) }
    },
  }
}

type Question = (site: Site) => string

/** What a view asked about its site while it was compiled. Any site that answers alike can call the same function. */
export class Footprint {
  readonly #questions = new Map<string, Question>()

  ask(id: string, question: Question): void {
    if (!this.#questions.has(id)) this.#questions.set(id, question)
  }

  questionnaire(): Questionnaire {
    const questions = [...this.#questions.values()]
    return {
      id: [...this.#questions.keys()].join('\n'),
      answer: (site) => questions.map((question) => question(site)).join('\n'),
    }
  }
}

export interface Questionnaire {
  readonly id: string
  answer(site: Site): string
}

interface Group<T> {
  readonly questionnaire: Questionnaire
  readonly made: Ledger<string, T>
}

/** Things that were made for sites, found again by what their making depended on. */
export class SiteCache<T> {
  readonly #groups: Memo<string, Group<T>>
  /** The groups of this link, by their numbers. */
  readonly #order: Ledger<number, Group<T>>

  constructor(
    private readonly memory: Memory,
    private readonly same: Same<T>,
  ) {
    this.#groups = new Memo(memory)
    this.#order = new Ledger(memory)
  }

  get(site: Site): T | undefined {
    for (let number = 0; ; number++) {
      const group = this.#order.get(number)
      const found = group?.made.get(group.questionnaire.answer(site))
      if (found || !group) return found
    }
  }

  set(site: Site, footprint: Footprint, value: T): void {
    const questionnaire = footprint.questionnaire()
    const group = this.#groups.get(questionnaire.id, () => ({
      questionnaire,
      made: new Ledger(this.memory, this.same),
    }))
    let number = 0
    while ((this.#order.get(number) ?? group) !== group) number++
    this.#order.set(number, group)
    group.made.set(questionnaire.answer(site), value)
  }
}
