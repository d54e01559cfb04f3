import { isEmpty } from '../../../templates/code.js'
import { type Autowiring, autowiringNamed } from '../../beans/definition.js'
import { injectIntoAction } from '../../beans/injection.js'
import { autowired, effectiveAutowiring } from '../../beans/properties.js'
import { invalidParam } from '../../diagnostics/catalogue/link.js'
import { whereUsed } from '../../link/where-used.js'
import type { BuiltInInterceptor } from '../interceptor.js'

/** Spring numbers its strategies. The fourth is by constructor, which is too late for an action that exists. */
const strategies: readonly Autowiring[] = ['no', 'name', 'type', 'no', 'auto']

export const autowiring: BuiltInInterceptor = {
  id: 'autowiring',
  params: ['autowireStrategy'],
  step(interceptor, chain) {
    const { name, params } = interceptor
    const position = whereUsed(interceptor, chain.route)
    const given = params.get('autowireStrategy')
    const strategy = given ? (strategies[Number(given.text)] ?? autowiringNamed(given.text)) : 'name'
    if (given && !strategy) {
      chain.build.report(invalidParam(given.position, 'autowireStrategy', given.text, '1 (by name) or 2 (by type)'))
    }
    const { shape } = chain.route.class
    const mode = effectiveAutowiring(strategy ?? 'no', shape)
    const before = injectIntoAction(chain, { text: `the interceptor "${name}"`, position }, (needs) =>
      [...shape.properties.values()].flatMap((property) => {
        const value = autowired(needs, shape, property, mode)
        return value ? { property, value } : []
      }),
    )
    return isEmpty(before) ? { skipped: 'no bean fits a property of the action' } : { before }
  },
}

/** It read a context of each session's own. Here a session bean is one of the application's beans. */
export const sessionAutowiring: BuiltInInterceptor = { ...autowiring, id: 'sessionAutowiring' }
