import { type Code, object } from '../../templates/code.js'
import { completed } from '../expressions/compile/compilation.js'
import { startCompilation } from '../expressions/compile/compile.js'
import { ognlName } from '../expressions/compile/names.js'
import { findOnStack, firstWith } from '../expressions/compile/stack.js'
import { enumAsName } from '../expressions/conversions.js'
import { depthLimit } from '../expressions/limits.js'
import type { Scope } from '../expressions/scope.js'
import { splitEmbedded } from '../expressions/syntax/embedded.js'
import { parseExpression } from '../expressions/syntax/parse.js'
import { ExpressionFault } from '../expressions/syntax/tokens.js'
import { type Expression, levelsOf } from '../expressions/tree.js'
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

/** The expressions in the messages of a key, and in those of the keys that they quote. */
function nodesReached(build: Build, key: string): Expression[] {
  const nodes: Expression[] = []
  const keys = new Set([key])
  for (const each of keys) {
    for (const node of nodesOf(build, each)) {
      nodes.push(node)
      const quoted = node.kind === 'call' && node.name === 'getText' ? node.args[0] : undefined
      if (quoted?.kind === 'literal') keys.add(`${quoted.value}`)
    }
  }
  return nodes
}

/**
 * A bundle is compiled once, for all who use it. So that its `${...}` still see the stack of a view or a validator,
 * each use hands over an object with just the names that they need.
 */
export function namesForMessage(key: string, scope: Scope): Code | undefined {
  const nodes = nodesReached(scope.build, key)
  const names = new Map(nodes.flatMap((node) => (node.kind === 'name' ? [[node.name, node] as const] : [])))
  // A name that is not here is a mistake, unless it may belong to another class's message or to a projection's item.
  const bundles = new Set(nodes.map(({ position }) => position.file.replace(/(?:_[^/]*)?\.properties$/, '')))
  const isCertain = bundles.size === 1 && nodes.every(({ kind }) => kind !== 'each') && scope.action !== undefined
  const entries = [...names].flatMap(([name, node]) => {
    const compilation = startCompilation(node, scope, 'ognl')
    const { open, value = scope.variables.get(name) } = findOnStack(node, compilation)
    const found = open.length > 0 ? firstWith(open, name, value) : value
    if (!found && isCertain) ognlName(node, compilation)
    return found ? [[name, bare(enumAsName(completed(found, compilation), scope.build))] as const] : []
  })
  return entries.length > 0 ? object(Object.fromEntries(entries)) : undefined
}
