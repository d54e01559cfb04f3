import type { Params } from '../config/model.js'
import { invalidParam } from '../diagnostics/catalogue/link.js'
import type { Report } from '../diagnostics/diagnostic.js'
import { splitCommas } from '../shared/strings.js'

export function flagParam(params: Params, name: string, fallback: boolean, report: Report): boolean {
  const param = params.get(name)
  if (!param?.text) return fallback
  const flag = parseFlag(param.text)
  if (flag === undefined) report(invalidParam(param.position, name, param.text, 'true or false'))
  return flag ?? fallback
}

export function parseFlag(text: string): boolean | undefined {
  if (/^(true|yes|on)$/i.test(text)) return true
  return /^(false|no|off)$/i.test(text) ? false : undefined
}

export function numberParam<Fallback extends number | undefined>(
  params: Params,
  name: string,
  fallback: Fallback,
  report: Report,
): number | Fallback {
  const param = params.get(name)
  if (!param?.text) return fallback
  if (/^[-+]?\d+(\.\d+)?$/.test(param.text)) return Number(param.text)
  report(invalidParam(param.position, name, param.text, 'a number'))
  return fallback
}

/** Comma-separated, trimmed, without empty items. */
export function listParam(params: Params, name: string): string[] {
  return splitCommas(params.get(name)?.text ?? '')
}

export function plainParams(params: Params): Record<string, string> {
  return Object.fromEntries([...params].map(([name, { text }]) => [name, text]))
}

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
