import { positionAt } from '../../diagnostics/diagnostic.js'
import { constantSource } from '../render/attributes.js'
import type { Attribute } from '../tree.js'

const quoted = /^'[^'\\]*'$/

/** Those that are OGNL in any version, or text in any. */
const unchanged = new Set(['test', 'list', 'default'])

/**
 * Before `%{}`, every attribute of a WebWork tag was an expression: `<ww:textfield name="'user'" value="user"/>`.
 * This gives the same attributes as later versions write them. A quoted name shows that a tag is of that time.
 */
export function withoutQuotes(attributes: ReadonlyMap<string, Attribute>): Map<string, Attribute> {
  const isOld = constantSource(attributes.get('name'))?.text.startsWith("'")
  const rewrite = (name: string, attribute: Attribute): Attribute => {
    const source = constantSource(attribute)
    if (!source || unchanged.has(name) || source.text.includes('%{')) return attribute
    const replaced = (text: string, position = source.position): Attribute => ({
      ...attribute,
      pieces: [{ kind: 'text', text, position }],
    })
    if (name !== 'value' && quoted.test(source.text)) return replaced(source.text.slice(1, -1), positionAt(source, 1))
    const isExpression =
      /^'.*'/s.test(source.text) || (isOld && source.text !== '' && (name === 'value' || name === 'label'))
    return isExpression
      ? replaced(`%{${source.text}}`, { ...source.position, column: source.position.column - 2 })
      : attribute
  }
  return new Map([...attributes].map(([name, attribute]) => [name, rewrite(name, attribute)]))
}
