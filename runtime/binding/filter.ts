import type { Input } from './input.js'
import { textOfStep } from './path.js'

/** The patterns of `excludeParams`, `acceptParamNames` and their like. */
export interface ParameterFilter {
  readonly excludedNames?: readonly RegExp[]
  readonly acceptedNames?: readonly RegExp[]
  readonly excludedValues?: readonly RegExp[]
  readonly acceptedValues?: readonly RegExp[]
}

export const matchesAny = (patterns: readonly RegExp[], text: string): boolean =>
  patterns.some((pattern) => pattern.test(text))

export function passesFilter(input: Input, filter: ParameterFilter): boolean {
  const { excludedNames, acceptedNames, excludedValues, acceptedValues } = filter
  if (excludedNames && spellings(input).some((name) => matchesAny(excludedNames, name))) return false
  if (acceptedNames && !isContainer(input) && !matchesAny(acceptedNames, input.name)) return false
  return input.values.every(
    (value) =>
      value === '' ||
      (!(excludedValues && matchesAny(excludedValues, value)) &&
        (!acceptedValues || matchesAny(acceptedValues, value))),
  )
}

/** A JSON object, or an array of them: a list of accepted names speaks of what is inside it. */
export const isContainer = ({ form, values }: Input): boolean =>
  form === 'object' || (form === 'array' && values.length === 0)

/** `user['role']` must not slip past a pattern for `user.role`, nor `roles.00` past one for `roles[0]`. */
function spellings({ name, steps }: Input): string[] {
  const parts = steps.map(textOfStep).map((step) => (/^\d+$/.test(step) ? `[${Number(step)}]` : `.${step}`))
  return [name, parts.join('').slice(1)]
}
