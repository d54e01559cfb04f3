import type { Params } from '../../config/model.js'
import { invalidParam } from '../../diagnostics/catalogue/link.js'
import type { Report } from '../../diagnostics/diagnostic.js'

/** A param that is one of a few words, in any letter case. */
export function choiceParam<Choice extends string>(
  params: Params,
  name: string,
  choices: readonly Choice[],
  report: Report,
): Choice | undefined {
  const param = params.get(name)
  if (!param?.text) return undefined
  const choice = choices.find((candidate) => candidate.toLowerCase() === param.text.toLowerCase())
  if (!choice) report(invalidParam(param.position, name, param.text, `one of ${choices.join(', ')}`))
  return choice
}
