import { isBindable } from '../../binding/index.js'
import { requestDecidesTarget } from '../../diagnostics/catalogue/link.js'
import type { Located } from '../../diagnostics/diagnostic.js'
import type { Chain } from '../chain.js'

/** Warns if a location starts with, or takes its host from, a value that the request sets directly. */
export function checkRequestDecides({ build, scope, interpolate }: Chain, location: Located, what: string): void {
  const expression = /^(?:(?:https?:)?\/\/)?[$%]\{\s*([^{}]+?)\s*\}/i.exec(location.text)?.[1]
  if (expression === undefined) return
  const value = interpolate(location).find((piece) => typeof piece !== 'string')
  // A union of literals only lets the request choose among what the application wrote.
  if (value?.type.kind === 'enum') return
  if (expression.startsWith('#parameters') || isBindable(build, scope.stack, expression)) {
    build.report(requestDecidesTarget(location.position, expression, what))
  }
}
