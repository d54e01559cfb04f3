import { code } from '../../templates/code.js'
import type { ParameterFact } from '../classes/facts.js'
import { invalidBean, missingBean } from '../diagnostics/catalogue/beans.js'
import { supplyByType } from './by-type.js'
import { beanShapeOf } from './candidates.js'
import type { Argument, Recipe } from './definition.js'
import { Needs, type Slot, type Supply } from './needs.js'
import { supplyValue } from './values.js'

/** The arguments of a constructor or a factory method: those that the bean gives, and the others by type. */
export function supplyArguments(needs: Needs, parameters: readonly ParameterFact[], callee: string): Supply[] {
  const slots = slotsOf(parameters, needs.owner.arguments?.length ?? 0, callee)
  const given = placeArguments(needs, slots, callee)
  const supplies = slots.map((slot, index): Supply | undefined => {
    const recipe = given.get(index)
    if (recipe) return supplyValue(needs, recipe, slot)
    if (slot.rest) return undefined
    // A default such as `new Form()` is wanted afresh each time, unless a declared bean is meant to replace it.
    const found = supplyByType(needs, slot, slot.hasDefault ? 'declared' : 'any')
    if (found || slot.optional) return found
    const wanted = beanShapeOf('element' in slot.type ? slot.type.element : slot.type)
    if (wanted && (slot.type.allowsNull || slot.type.allowsUndefined))
      return supplyValue(needs, { kind: 'null', position: slot.position }, slot)
    return needs.fail(missingBean(slot.position, slot.label, wanted?.name))
  })
  return supplies.slice(0, supplies.findLastIndex(Boolean) + 1).map((supply) => supply ?? (() => code`undefined`))
}

/** A rest parameter has a slot for each argument that it may get. */
function slotsOf(parameters: readonly ParameterFact[], count: number, callee: string): (ParameterFact & Slot)[] {
  return parameters.flatMap((parameter, index) => {
    const slot = { ...parameter, label: `the parameter "${parameter.name}" of ${callee}` }
    if (!parameter.rest) return [slot]
    const type = 'element' in parameter.type ? parameter.type.element : parameter.type
    return Array.from({ length: Math.max(count - index, 0) }, () => ({ ...slot, type }))
  })
}

/** By index or name if it has one; else in the first free place that it fits, as Spring matches by type. */
function placeArguments(needs: Needs, slots: readonly Slot[], callee: string): Map<number, Recipe> {
  const placed = new Map<number, Recipe>()
  const fits = (value: Recipe, slot: Slot): boolean => {
    const trial = new Needs(needs.build, needs.owner)
    supplyValue(trial, value, slot)
    return trial.problems.every(({ name }) => name !== 'bean_type_mismatch')
  }
  const placeOf = ({ name, index, value }: Argument): number => {
    if (index !== undefined) return index
    if (name !== undefined) return slots.findIndex((slot) => slot.name === name)
    const fitting = slots.findIndex((slot, at) => !placed.has(at) && fits(value, slot))
    return fitting >= 0 ? fitting : slots.findIndex((_, at) => !placed.has(at))
  }
  const isLoose = ({ name, index }: Argument): number => Number(name === undefined && index === undefined)
  for (const argument of (needs.owner.arguments ?? []).toSorted((a, b) => isLoose(a) - isLoose(b))) {
    const place = placeOf(argument)
    if (slots[place] && !placed.has(place)) placed.set(place, argument.value)
    else {
      const fix =
        slots.length > 0 ? `Its parameters are: ${slots.map(({ name }) => name).join(', ')}.` : 'It takes none.'
      needs.fail(invalidBean(argument.value.position, `${callee} has no parameter left for this argument.`, fix))
    }
  }
  return placed
}
