import { type Code, code, runtime } from '../../../templates/code.js'
import type { PropertyFact, TypeFact } from '../../classes/facts.js'
import { isNullable, nonNullable, spell } from '../../classes/types.js'
import { tagAttributeType } from '../../diagnostics/catalogue/forms.js'
import { describePosition } from '../../diagnostics/diagnostic.js'
import { coerce } from '../../expressions/index.js'
import type { Value } from '../../expressions/scope.js'
import { convertText } from '../../link/convert-text.js'
import type { Page } from '../page.js'
import { joinParts } from '../tags/forms/parts.js'
import type { TagUse } from '../tags/tag.js'
import { typeInWords } from './describe.js'

const scalars: readonly TypeFact['kind'][] = ['number', 'bigint', 'boolean', 'enum', 'decimal']

/**
 * An attribute of a TypeScript tag, as a value of its declared type. For a string it is text with expressions in it;
 * for a number, a boolean or an enum, a constant or an expression; for anything else, an expression.
 */
export function attributeValue(use: TagUse, page: Page, { name, type }: PropertyFact): Code | undefined {
  if (!use.has(name)) return undefined
  if (type.kind === 'string') return joinParts(page, use.parts(name) ?? [])
  const position = use.node.attributes.get(name)?.position ?? use.position
  const refuse = (found: string): undefined =>
    void page.fail(tagAttributeType(position, use.node.name, name, typeInWords(type), found))

  const written = use.source(name)?.text
  if (written !== undefined && !written.includes('%{') && (scalars.includes(type.kind) || type.kind === 'union')) {
    return convertText(written, type) ?? refuse(`"${written}"`)
  }
  const value = use.value(name) as Value
  if (type.kind === 'unknown') return value.code
  if (value.type.kind === 'unknown' && (type.kind === 'number' || type.kind === 'boolean'))
    return coerce(value, type, page.scope)
  const isKnown = value.type.kind !== 'unknown' && value.type.kind !== 'nothing'
  if (isKnown && !page.build.classes.isAssignable(nonNullable(value.type), nonNullable(type)))
    return refuse(typeInWords(value.type))

  // What the build cannot see into, such as a request attribute, is taken at the view's word.
  const typed = isKnown ? value.code : code`(${value.code} as ${spell({ ...type, allowsUndefined: true })})`
  if (!isNullable(value.type) || (type.allowsNull && type.allowsUndefined)) return typed
  if (isNullable(type)) return code`${typed} ?? ${type.allowsNull ? null : undefined}`
  const reason = `The attribute "${name}" of ${use.node.name} at ${describePosition(position)} is null, which its type does not allow.`
  return code`${typed} ?? ${runtime('missingAttribute')}(${reason})`
}
