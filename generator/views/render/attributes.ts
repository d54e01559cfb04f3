import type { Located } from '../../diagnostics/diagnostic.js'
import type { Scope, Value } from '../../expressions/scope.js'
import type { Attribute, Expression, TagNode } from '../tree.js'

/** Under its name or an old spelling of it. */
export function attributeOf({ tag, attributes }: TagNode, name: string): Attribute | undefined {
  const own = attributes.get(name)
  if (own || !tag.aliases) return own
  for (const old in tag.aliases) if (tag.aliases[old] === name && attributes.has(old)) return attributes.get(old)
  return undefined
}

/** Its text, if it holds no embedded expression. */
export function constantSource(attribute: Attribute | undefined): Located | undefined {
  if (!attribute) return undefined
  const { pieces } = attribute
  const texts = pieces.filter((piece) => piece.kind === 'text')
  if (texts.length < pieces.length) return undefined
  return { text: texts.map(({ text }) => text).join(''), position: (pieces[0] ?? attribute).position }
}

/** Its expression, if that is all that it holds. */
export function loneExpression({ pieces }: Attribute): Expression | undefined {
  const [first, second] = pieces.filter((piece) => piece.kind !== 'text' || piece.text.trim() !== '')
  return first?.kind === 'expression' && !second ? first : undefined
}

/**
 * An attribute as OGNL source. Struts would paste the result of an embedded expression into the source and evaluate
 * that. Here each becomes a variable of the expression, so its result stays a value.
 */
export function ognlSource(
  attribute: Attribute,
  outer: () => Scope,
): { readonly source: Located; readonly scope: Scope } {
  const embedded = new Map<string, Value>()
  let text = ''
  for (const piece of attribute.pieces) {
    if (piece.kind === 'text') text += piece.text
    else {
      const name = `embedded${embedded.size + 1}`
      embedded.set(name, piece.compile(outer()))
      const quote = openQuote(text)
      text += quote ? `${quote} + (#${name} == null ? "" : #${name}) + ${quote}` : `#${name}`
    }
  }
  const source = { text, position: (attribute.pieces[0] ?? attribute).position }
  const scope = outer()
  return {
    source,
    scope: embedded.size > 0 ? { ...scope, variables: new Map([...scope.variables, ...embedded]) } : scope,
  }
}

function openQuote(source: string): string | undefined {
  return /["']/.exec(source.replace(/"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/gs, ''))?.[0]
}

/** Whether an embedded expression stands inside a `%{...}`. */
export function embedsInOgnl({ pieces }: Attribute): boolean {
  return pieces.length > 1 && pieces.some((piece) => piece.kind === 'text' && /%\{[^}]*$/.test(piece.text))
}

/** An attribute's text, if the build knows it. */
export function knownText(node: TagNode, name: string): string | undefined {
  const text = constantSource(attributeOf(node, name))?.text
  return text?.includes('%{') ? undefined : text
}
