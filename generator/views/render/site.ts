import type { ClassFacts } from '../../classes/facts.js'
import { unknownType } from '../../classes/types.js'
import type { Value } from '../../expressions/scope.js'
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

/** Things that were made for sites, found again by what their making depended on. */
export class SiteCache<T> {
  readonly #groups = new Map<string, { readonly questionnaire: Questionnaire; readonly made: Map<string, T> }>()

  get(site: Site): T | undefined {
    for (const { questionnaire, made } of this.#groups.values()) {
      const found = made.get(questionnaire.answer(site))
      if (found) return found
    }
    return undefined
  }

  set(site: Site, footprint: Footprint, value: T): void {
    const questionnaire = footprint.questionnaire()
    const group = this.#groups.get(questionnaire.id) ?? { questionnaire, made: new Map<string, T>() }
    this.#groups.set(questionnaire.id, group)
    group.made.set(questionnaire.answer(site), value)
  }
}
