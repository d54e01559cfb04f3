import { array, code } from '../../templates/code.js'
import { ambiguousBean } from '../diagnostics/catalogue/beans.js'
import { beanShapeOf, classCandidates, declaredCandidates } from './candidates.js'
import { type Definition, defaultId, labelOf } from './definition.js'
import type { Needs, Slot, Supply } from './needs.js'
import { classOfBean } from './product.js'
import { registryOf } from './registry.js'
import { supplyBean } from './values.js'

/** `declared` takes only beans that a file or `@Component` declares; `any` also takes a class that nothing declares. */
export type Reach = 'declared' | 'any'

/** The bean of the slot's type, or all of them for a list. Nothing if there is none. */
export function supplyByType(needs: Needs, slot: Slot, reach: Reach): Supply | undefined {
  const { type } = slot
  if ('element' in type) {
    const element = { ...slot, type: type.element }
    const items = candidatesFor(needs, element, reach).map((one) => supplyBean(needs, one, element))
    if (items.length === 0) return undefined
    return (site) => {
      const all = array(items.map((item) => item(site)))
      return type.kind === 'set' ? code`new Set(${all})` : all
    }
  }
  const builtIn = reach === 'any' ? supplyBuiltIn(needs, slot) : undefined
  if (builtIn) return builtIn
  const candidates = candidatesFor(needs, slot, reach)
  if (candidates.length === 0) return undefined
  const chosen = choose(needs, candidates, slot.name)
  if (chosen) return supplyBean(needs, chosen, slot)
  return needs.fail(ambiguousBean(slot.position, slot.label, candidates.map(labelOf)))
}

function supplyBuiltIn(needs: Needs, { type, position }: Slot): Supply | undefined {
  const shape = beanShapeOf(type)
  if (shape?.origin !== 'gusset' || (shape.name !== 'Logger' && shape.name !== 'ActionContext')) return undefined
  needs.builtInTypes.push(type)
  if (shape.name === 'Logger') return (site) => code`${site.beans()}.application.log`
  needs.context ??= position
  return () => code`context`
}

/** A bean is no candidate for itself, so that it may wrap another of its own type. */
function candidatesFor({ build, owner }: Needs, { type }: Slot, reach: Reach): Definition[] {
  const ownClass = classOfBean(build, owner)
  const declared = declaredCandidates(build, type).filter(({ position }) => position !== owner.position)
  if (declared.length > 0 || reach === 'declared') return declared
  const classes = classCandidates(build, type)
  return beanShapeOf(type)?.class === ownClass ? classes : classes.filter((one) => one.class !== ownClass)
}

/** As Spring does: the only one, else the primary one, else the one that is named like the slot. */
function choose({ build }: Needs, candidates: readonly Definition[], name: string): Definition | undefined {
  const only = (some: readonly Definition[]): Definition | undefined => (some.length === 1 ? some[0] : undefined)
  const named = registryOf(build).named(name)
  const isNamed = (one: Definition): boolean =>
    one === named || (one.names.length === 0 && one.class !== undefined && defaultId(one.class) === name)
  return only(candidates) ?? only(candidates.filter(({ isPrimary }) => isPrimary)) ?? only(candidates.filter(isNamed))
}
