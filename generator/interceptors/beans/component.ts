import { isEmpty } from '../../../templates/code.js'
import { injectIntoAction } from '../../beans/injection.js'
import { productOf } from '../../beans/product.js'
import { isAutowirable, slotOf } from '../../beans/properties.js'
import { supplyBean } from '../../beans/values.js'
import { webWorkComponents } from '../../beans/webwork-components.js'
import { whereUsed } from '../../link/where-used.js'
import type { BuiltInInterceptor } from '../interceptor.js'

/** Gives an action each component whose enabler it implements, through the properties of the component's type. */
export const component: BuiltInInterceptor = {
  id: 'component',
  params: [],
  step(interceptor, chain) {
    const { name } = interceptor
    const position = whereUsed(interceptor, chain.route)
    const { build, route } = chain
    const { shape } = route.class
    const enabled = webWorkComponents(build).filter(({ enabler }) => route.class.interfaces.includes(enabler))
    const before = injectIntoAction(chain, { text: `the interceptor "${name}"`, position }, (needs) =>
      enabled.flatMap(({ definition }) => {
        const product = productOf(build, definition)
        if ('fault' in product) {
          needs.fail(product.fault())
          return []
        }
        return [...shape.properties.values()]
          .filter((property) => isAutowirable(property) && build.classes.isSubtype(product.type, property.type))
          .map((property) => ({ property, value: supplyBean(needs, definition, slotOf(shape, property)) }))
      }),
    )
    return isEmpty(before) ? { skipped: 'the action implements no enabler of components.xml' } : { before }
  },
}
