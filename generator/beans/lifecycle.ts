import type { MethodFact, Shape } from '../classes/facts.js'
import { invalidBean, springFeatureIgnored, unknownBeanMethod } from '../diagnostics/catalogue/beans.js'
import { type BeanScope, type Callback, type Definition, labelOf, scopeOf } from './definition.js'
import type { Needs } from './needs.js'

export interface Lifecycle {
  readonly init: readonly MethodFact[]
  readonly destroy: readonly MethodFact[]
}

/** An inner bean lives as long as the bean that holds it. */
export function lifetimeOf(definition: Definition): BeanScope | undefined {
  return definition.outer ? lifetimeOf(definition.outer) : scopeOf(definition)
}

/** In Spring's order: the marked methods, that of `InitializingBean`, then the one that the bean names. */
export function lifecycleOf(needs: Needs, shape: Shape): Lifecycle {
  const { owner } = needs
  const isShared = owner.use?.kind === 'shared'
  const methods = (definition: Definition, phase: keyof Lifecycle, usual: readonly string[]): MethodFact[] => {
    const mark = phase === 'init' ? 'PostConstruct' : 'PreDestroy'
    const marked = [...shape.methods.values()].filter(
      ({ origin, marks }) => origin === 'application' && marks.some(({ name }) => name === mark),
    )
    const { position } = definition
    const named = [...usual.map((text) => ({ text, position, isOptional: true })), definition[phase]]
    return [...new Set([...marked, ...named.flatMap((callback) => (callback ? find(needs, shape, callback) : []))])]
  }
  const phase = (name: keyof Lifecycle, usual: readonly string[]): MethodFact[] => {
    const adopted = owner.use?.adopts ? methods(owner.use.adopts, name, usual) : []
    const asked = isShared ? find(needs, shape, { text: name, position: owner.position, isOptional: true }) : []
    return [...new Set([...methods(owner, name, usual), ...asked])].filter((method) => !adopted.includes(method))
  }
  const [init, destroy] = [phase('init', ['afterPropertiesSet']), phase('destroy', [])]
  if (shape.class?.hasPrivateState && scopeOf(owner) === 'session') {
    const message = `The session bean "${labelOf(owner)}" has #private members or accessor fields, which a session cannot save.`
    needs.fail(invalidBean(owner.position, message, "Use TypeScript's private instead."))
  }
  if (destroy[0] && lifetimeOf(owner) === 'session') {
    const fix = 'A session may expire in its store, where no code runs. Keep resources in a singleton.'
    needs.fail(
      springFeatureIgnored(destroy[0].position, `The destroy method of the session bean "${labelOf(owner)}"`, fix),
    )
  }
  return { init, destroy }
}

function find(needs: Needs, shape: Shape, { text, position, isOptional }: Callback): MethodFact[] {
  const isInferred = text === '(inferred)'
  const method = isInferred ? (shape.methods.get('close') ?? shape.methods.get('shutdown')) : shape.methods.get(text)
  if (method?.parameters.every(({ optional }) => optional)) return [method]
  if (!isOptional && !isInferred) {
    needs.fail(unknownBeanMethod(position, shape.name, text, 'method without parameters named', shape.methods.keys()))
  }
  return []
}
