import { isEmpty } from '../../../templates/code.js'
import { supplyByType } from '../../beans/by-type.js'
import { beanShapeOf } from '../../beans/candidates.js'
import { injectIntoAction } from '../../beans/injection.js'
import type { Needs } from '../../beans/needs.js'
import { assignedProperty, type Injection, slotOf } from '../../beans/properties.js'
import { registryOf } from '../../beans/registry.js'
import type { Shape } from '../../classes/facts.js'
import type { ExternalRef } from '../../config/model.js'
import { missingBean } from '../../diagnostics/catalogue/beans.js'
import { whereUsed } from '../../link/where-used.js'
import type { BuiltInInterceptor } from '../interceptor.js'

export const externalRef: BuiltInInterceptor = {
  id: 'externalRef',
  params: [],
  step(interceptor, chain) {
    const { name } = interceptor
    const position = whereUsed(interceptor, chain.route)
    const { config, class: action } = chain.route
    const before = injectIntoAction(chain, { text: `the interceptor "${name}"`, position }, (needs) =>
      (config.externalRefs ?? []).flatMap((reference) => resolve(needs, action.shape, reference) ?? []),
    )
    return isEmpty(before) ? { skipped: 'no external-ref of the action has a bean' } : { before }
  },
}

/** One that names no bean takes the bean of its property's type. */
function resolve(needs: Needs, shape: Shape, { property: name, bean, required }: ExternalRef): Injection | undefined {
  const property = shape.properties.get(name.text)
  if (bean && !required && !registryOf(needs.build).named(bean.text)) return undefined
  if (bean || !property?.writable)
    return assignedProperty(needs, shape, { name, value: { kind: 'ref', ...(bean ?? name) } })
  const slot = { ...slotOf(shape, property), position: name.position }
  const value = supplyByType(needs, slot, 'any')
  if (!value && required) needs.fail(missingBean(name.position, slot.label, beanShapeOf(slot.type)?.name))
  return value && { property, value }
}
