import type { BadRequestError } from '../http/errors.js'
import { overLimit } from './limits.js'

/** `.name` and `[0]` are plain text. `['key']` is a key, and `(7)` looks up the element whose key property is 7. */
export type PathStep = string | { readonly key: string; readonly isLookUp: boolean }

const stepPattern = /\.([\p{ID_Continue}$]+)|\[(?:(\d+)|'(.*?)')\]|\((?:(\d+)|'(.*?)')\)/uy

export const tooDeep = (limit: number): BadRequestError =>
  overLimit('A parameter is nested too deeply', limit, 'gusset.limits.parameterDepth')

/** The steps of `people[0].name`, or none if the name is not a path. */
export function parsePath(name: string, depthLimit: number): readonly PathStep[] {
  let offset = 0
  while (offset < name.length && !startsStep(name.charCodeAt(offset))) offset++
  if (offset === name.length) return [name]
  const steps: PathStep[] = [name.slice(0, offset)]
  while (offset < name.length) {
    stepPattern.lastIndex = offset
    const match = stepPattern.exec(name)
    if (!match) return []
    if (steps.length > depthLimit) throw tooDeep(depthLimit)
    steps.push(
      match[1] ?? match[2] ?? { key: match[3] ?? match[4] ?? match[5] ?? '', isLookUp: match[3] === undefined },
    )
    offset = stepPattern.lastIndex
  }
  return steps
}

/** `.`, `[` or `(` */
const startsStep = (character: number): boolean => character === 46 || character === 91 || character === 40

export const textOfStep = (step: PathStep): string => (typeof step === 'string' ? step : step.key)
