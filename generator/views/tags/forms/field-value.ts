import { type Code, code, runtime } from '../../../../templates/code.js'
import { displayText } from '../../../binding/index.js'
import { orUndefined, stringType } from '../../../classes/types.js'
import { computedFieldName } from '../../../diagnostics/catalogue/forms.js'
import type { Position } from '../../../diagnostics/diagnostic.js'
import { isPutIn } from '../../../expressions/attribute-names.js'
import { stackMayHave } from '../../../expressions/compile/stack.js'
import { hasConverters } from '../../../expressions/converters.js'
import { compileOgnl, toDisplayText } from '../../../expressions/index.js'
import type { Scope, Value } from '../../../expressions/scope.js'
import { asString } from '../../../expressions/values.js'
import type { Page } from '../../page.js'
import type { Parts } from '../tag.js'
import type { Control } from './control.js'
import { constantIn, joinParts } from './parts.js'

const propertyPath = /^([\p{L}_$][\p{L}\p{N}_$]*)(?:\.[\p{L}_$][\p{L}\p{N}_$]*|\[(?:\d+|'[^'\\]*'|#part\d+)\])*$/u

/** What a field's name stands for. */
interface Named {
  readonly value: Value
  /** Its text by the application's own converter, if it has one. */
  readonly converted?: Code | undefined
}

/** A form is often shown by another action than the one that it submits to, so a name that is not there is no mistake. */
function propertyNamed(control: Control, page: Page): Named | undefined {
  const { position } = control
  const name = control.parts('name') ?? control.parts('key') ?? []
  const { text, scope } = asOgnl(name, page.scope)
  const root = propertyPath.exec(text)?.[1]
  if (root === undefined) return constantIn(name) === undefined ? parameterNamed(name, position, page) : undefined
  const isKnown = stackMayHave(scope, root) || scope.variables.has(root) || isPutIn(page.build, 'request', root)
  if (!isKnown) return undefined
  const value = compileOgnl({ text, position }, scope)
  if (!hasConverters(page.build) || text.endsWith(']')) return { value }

  const dot = text.lastIndexOf('.')
  const owners = dot < 0 ? scope.stack : [compileOgnl({ text: text.slice(0, dot), position }, scope)]
  for (const { type } of owners) {
    const property = type.kind === 'object' && type.shape.properties.get(text.slice(dot + 1))
    if (property) return { value, converted: displayText(page.build, type.shape, property, value.code) }
  }
  return { value }
}

/** What the name computes becomes a variable of the expression, and so is never read as OGNL. */
function asOgnl(name: Parts, scope: Scope): { readonly text: string; readonly scope: Scope } {
  const computed = name.flatMap((part, index) => (typeof part === 'string' ? [] : [[`part${index}`, part] as const]))
  const source = name.map((part, index) => (typeof part === 'string' ? part : `#part${index}`)).join('')
  const text = source.replace(/\[['"](#part\d+)['"]\]/g, '[$1]')
  if (computed.length === 0) return { text, scope }
  return { text, scope: { ...scope, variables: new Map([...scope.variables, ...computed]) } }
}

function parameterNamed(name: Parts, position: Position, page: Page): Named {
  page.build.report(computedFieldName(position))
  return { value: { code: code`context.parameters.get(${joinParts(page, name)})`, type: orUndefined(stringType) } }
}

/** The `value` attribute read as OGNL, else the property that the field is named for. */
export function boundValue(control: Control, page: Page): Value | undefined {
  return control.value('value') ?? propertyNamed(control, page)?.value
}

/** The text in a field: what was typed if that did not convert, else the `value` attribute, else the property. */
export function shownText(control: Control, page: Page): Parts {
  const given = control.parts('value')
  const named = given ? undefined : propertyNamed(control, page)
  const parts = given ?? [named?.value ?? '']
  const [only] = parts
  if (parts.length !== 1 || typeof only !== 'object') return parts
  if (!named?.converted && (only.type.kind === 'string' || only.type.kind === 'markup')) return parts
  const text = named?.converted ?? toDisplayText(only, page.scope)
  if (!control.name) return [asString(text)]
  return [asString(code`(${runtime('rejectedInput')}(context, ${joinParts(page, control.name)}) ?? ${text})`)]
}
