import { type Code, object } from '../../templates/code.js'
import { completed } from '../expressions/compile/compilation.js'
import { startCompilation } from '../expressions/compile/compile.js'
import { findOnStack, firstWith } from '../expressions/compile/stack.js'
import { named } from '../expressions/conversions.js'
import { depthLimit } from '../expressions/limits.js'
import type { Scope } from '../expressions/scope.js'
import { splitEmbedded } from '../expressions/syntax/embedded.js'
import { parseExpression } from '../expressions/syntax/parse.js'
import { ExpressionFault } from '../expressions/syntax/tokens.js'
import { type Expression, levelsOf, type Node } from '../expressions/tree.js'
import { bare } from '../expressions/values.js'
import type { Build } from '../link/build.js'
import { messagesFor } from './keys.js'

function nodesOf(build: Build, key: string): Expression[] {
  const sources = messagesFor(build, key).flatMap((message) => splitEmbedded(message, '$%'))
  return sources.flatMap((source) => {
    try {
      return typeof source === 'string' ? [] : levelsOf(parseExpression(source, 'ognl', depthLimit(build))).flat()
    } catch (error) {
      // It is reported where the bundle is compiled.
      if (error instanceof ExpressionFault) return []
      throw error
    }
  })
}

/** The names that the messages of a key use, and those of the messages that they quote. */
function namesUsed(build: Build, key: string): Map<string, Node<'name'>> {
  const names = new Map<string, Node<'name'>>()
  const keys = new Set([key])
  for (const each of keys) {
    for (const node of nodesOf(build, each)) {
      if (node.kind === 'name') names.set(node.name, node)
      const quoted = node.kind === 'call' && node.name === 'getText' ? node.args[0] : undefined
      if (quoted?.kind === 'literal') keys.add(`${quoted.value}`)
    }
  }
  return names
}

/**
 * A bundle is compiled once, for all who use it. So that its `${...}` still see the stack of a view or a validator,
 * each use hands over an object with just the names that they need.
 */
export function namesForMessage(key: string, scope: Scope): Code | undefined {
  const entries = [...namesUsed(scope.build, key)].flatMap(([name, node]) => {
    const compilation = startCompilation(node, scope, 'ognl')
    const { open, value = scope.variables.get(name) } = findOnStack(node, compilation)
    const found = open.length > 0 ? firstWith(open, name, value) : value
    return found ? [[name, bare(named(completed(found, compilation), scope.build))] as const] : []
  })
  return entries.length > 0 ? object(Object.fromEntries(entries)) : undefined
}
