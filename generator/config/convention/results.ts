import { posix } from 'node:path'
import type { MethodFact } from '../../classes/facts.js'
import type { Position } from '../../diagnostics/diagnostic.js'
import { noParams, type ResultDeclaration } from '../declarations.js'
import type { Rules } from './rules.js'
import { resultTypeOf, type ViewFile, type ViewIndex } from './view-index.js'

export function resultTo(
  names: readonly string[],
  type: string,
  location: string,
  position: Position,
): ResultDeclaration {
  return { names, type: { text: type, position }, body: { text: location, position }, params: noParams, position }
}

/** A decorator's result: its type follows from the extension, and a view's location is relative to the action's folder. */
export function completeResult(result: ResultDeclaration, folder: string, rules: Rules): ResultDeclaration {
  const { body, position } = result
  if (!body) return result
  const derived = resultTypeOf(body.text)
  const type = result.type ?? (derived === undefined ? undefined : { text: derived, position })
  const isRelative = rules.relativeResultTypes.includes(type?.text ?? 'dispatcher') && !body.text.startsWith('/')
  return { ...result, type, body: isRelative ? { ...body, text: posix.join(folder, body.text) } : body }
}

/**
 * For the action `edit` and the code `input`, the first of `edit-input.jsp`, a global result, `edit.jsp` and
 * `input.jsp`. The last is looked for only where the method is seen to return that code.
 */
export function resultsFromViews(
  views: ViewIndex,
  folder: string,
  name: string,
  codes: readonly string[],
  position: Position,
): ResultDeclaration[] {
  const stem = posix.join(folder, name)
  const to = (names: readonly string[], { type, location }: ViewFile): ResultDeclaration =>
    resultTo(names, type, location, position)
  const general = views.find(stem)
  const fallbacks = general
    ? [to(['success', 'input', 'error', '*'], general)]
    : codes.flatMap((code) => {
        const view = views.find(posix.join(folder, code))
        return view ? [to([code], view)] : []
      })
  return [
    ...[...views.byResultCode(stem)].map(([code, view]) => to([code], view)),
    ...fallbacks.map((result) => ({ ...result, isFallback: true })),
  ]
}

export function resultCodesOf(method: MethodFact | undefined): string[] {
  return [...(method?.origin === 'application' ? (method.knownCodes ?? []) : ['success'])]
}

/** Of several results for one code, only the last. */
export function lastOfEachCode(results: readonly ResultDeclaration[]): ResultDeclaration[] {
  const last = new Map(results.flatMap((result) => result.names.map((name) => [name, result] as const)))
  return [...last].map(([name, result]) => ({ ...result, names: [name] }))
}
