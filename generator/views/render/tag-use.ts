import { type Code, code, literal } from '../../../templates/code.js'
import { booleanType, stringType, unknownType } from '../../classes/types.js'
import { computedTagAttribute } from '../../diagnostics/catalogue/views.js'
import { type Located, type Position, positionAt } from '../../diagnostics/diagnostic.js'
import { coerce, compileCondition, compileOgnl, concatenate, interpolate } from '../../expressions/index.js'
import type { Scope, Value } from '../../expressions/scope.js'
import type { Page } from '../page.js'
import { gatherParameters } from '../tags/parameters.js'
import type { Flag, Parameter, Parts, TagUse, Text } from '../tags/tag.js'
import type { Attribute, TagNode, ViewNode } from '../tree.js'
import { attributeOf, constantSource, embedsInOgnl, loneExpression, ognlSource } from './attributes.js'

export class Occurrence implements TagUse {
  readonly position: Position
  skipped = 0

  constructor(
    readonly node: TagNode,
    private readonly page: Page,
    private readonly sibling: (distance: number) => ViewNode | undefined = () => undefined,
  ) {
    this.position = node.position
  }

  get hasBody(): boolean {
    return this.node.children.some((child) => !isBlank(child))
  }

  get others(): readonly string[] {
    const { attributes, aliases = {} } = this.node.tag
    return [...this.node.attributes.keys()].filter(
      (name) => !attributes.includes(name) && !Object.hasOwn(aliases, name),
    )
  }

  has(name: string): boolean {
    return attributeOf(this.node, name) !== undefined
  }

  source(name: string): Located | undefined {
    return constantSource(attributeOf(this.node, name))
  }

  literal(name: string): string | undefined {
    const attribute = attributeOf(this.node, name)
    if (!attribute) return undefined
    const text = constantSource(attribute)?.text.replace(/^%\{'([^'\\]*)'\}$/, '$1')
    if (text !== undefined && !text.includes('%{')) return text
    this.page.fail(computedTagAttribute(attribute.position, this.node.name, name))
    return undefined
  }

  parts(name: string): Parts | undefined {
    const attribute = attributeOf(this.node, name)
    if (!attribute) return undefined
    const readsOgnl = !this.node.tag.ignoresOgnl
    if (readsOgnl && embedsInOgnl(attribute)) {
      const { source, scope } = this.#ognl(attribute)
      return interpolate(source, scope, 'ognl')
    }
    return attribute.pieces.flatMap((piece) => {
      if (piece.kind === 'expression') return [piece.compile(this.page.scope)]
      return readsOgnl && piece.text.includes('%{') ? interpolate(piece, this.page.scope, 'ognl') : [piece.text]
    })
  }

  text(name: string): Text | undefined {
    const attribute = attributeOf(this.node, name)
    const parts = this.parts(name)
    return attribute && parts && textFromParts(parts, (attribute.pieces[0] ?? attribute).position, this.page.scope)
  }

  value(name: string): Value | undefined {
    const attribute = attributeOf(this.node, name)
    if (!attribute) return undefined
    const lone = loneExpression(attribute)
    if (lone) return lone.compile(this.page.scope)
    if (this.node.tag.ignoresOgnl) return { code: (this.text(name) as Text).code, type: stringType }
    const { source, scope } = this.#ognl(attribute)
    if (source.text.trim() === '') return { code: code`undefined`, type: unknownType }
    return compileOgnl(unwrap(source), scope)
  }

  condition(name: string): Code | undefined {
    const attribute = attributeOf(this.node, name)
    if (!attribute) return undefined
    const lone = loneExpression(attribute)
    if (lone?.test) return lone.test(this.page.scope)
    if (lone || this.node.tag.ignoresOgnl) return coerce(this.value(name) as Value, booleanType, this.page.scope)
    const { source, scope } = this.#ognl(attribute)
    return source.text.trim() === '' ? code`false` : compileCondition(unwrap(source), scope, 'ognl')
  }

  flag(name: string, fallback: boolean): Flag {
    const word = /^(?:%\{)?\s*(true|false)\s*\}?$/i.exec(this.source(name)?.text.trim() ?? '')?.[1]
    return word ? word.toLowerCase() === 'true' : (this.condition(name) ?? fallback)
  }

  body(): { readonly markup: Text; readonly parameters: readonly Parameter[] } {
    return gatherParameters(this.node, this.page)
  }

  peek(distance: number): ViewNode | undefined {
    return this.sibling(this.skipped + distance)
  }

  skip(count: number): void {
    this.skipped += count
  }

  #ognl(attribute: Attribute): { readonly source: Located; readonly scope: Scope } {
    return ognlSource(attribute, () => this.page.scope)
  }
}

export const isBlank = (node: ViewNode): boolean => node.kind === 'text' && node.text.trim() === ''

export function textFromParts(parts: Parts, position: Position, scope: Scope): Text {
  if (parts.every((part) => typeof part === 'string')) return constantText(parts.join(''), position)
  return { code: concatenate(parts, scope), constant: undefined, position }
}

export const constantText = (constant: string, position: Position): Text => ({
  code: literal(constant),
  constant,
  position,
})

/** `%{count}` as `count`. */
function unwrap(source: Located): Located {
  const opening = /^\s*%\{/.exec(source.text)?.[0].length
  const text = source.text.trimEnd()
  return opening && text.endsWith('}')
    ? { text: text.slice(opening, -1), position: positionAt(source, opening) }
    : source
}
