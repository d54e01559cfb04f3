import type { Value } from '../expressions/scope.js'
import type { Build } from '../link/build.js'
import { uncapitalised } from '../shared/strings.js'
import type { Bindable, BindableObject } from './bindable.js'
import { bindableModel, bindableParameters } from './parameters.js'

/** The steps of `people[0].name` or `labels['en']`. */
export function stepsOf(name: string): string[] {
  return [...name.matchAll(/[[(]'(.*?)'[\])]|[^.[\]()]+/g)].map(([step, quoted]) => quoted ?? step)
}

/** What a parameter of this name would set in the object. */
export function bindableAt(object: BindableObject, name: string): Bindable | undefined {
  const [first = '', ...rest] = stepsOf(name)
  return rest.reduce((node, step) => node && stepInto(node, step), fieldNamed(object, first))
}

function fieldNamed({ fields }: BindableObject, name: string): Bindable | undefined {
  const lowered = uncapitalised(name)
  return fields.find(({ property }) => property.name === name || property.name === lowered)?.value
}

function stepInto(node: Bindable, step: string): Bindable | undefined {
  if (node.kind === 'object') return fieldNamed(node.members, step)
  if (node.kind === 'converted') return node.below && stepInto(node.below, step)
  if (node.kind === 'list') return node.isWhole ? undefined : node.element
  if (node.kind === 'files') return node
  return node.kind === 'map' ? node.value : undefined
}

/** Whether a parameter of this name sets anything on a value stack: the action, which is last, or a model above it. */
export function isBindable(build: Build, stack: readonly Value[], name: string): boolean {
  return stack.some(({ type }, index) => {
    const action = index === stack.length - 1 && type.kind === 'object' ? type.shape.class : undefined
    const object = action ? bindableParameters(build, action) : bindableModel(build, type)
    return object !== undefined && bindableAt(object, name) !== undefined
  })
}
