import { code, runtime } from '../../../../templates/code.js'
import { orUndefined, stringType } from '../../../classes/types.js'
import { computedFieldName } from '../../../diagnostics/catalogue/forms.js'
import type { Position } from '../../../diagnostics/diagnostic.js'
import { compileOgnl, toDisplayText } from '../../../expressions/index.js'
import type { Scope, Value } from '../../../expressions/scope.js'
import type { Page } from '../../page.js'
import { asString } from '../values.js'
import type { Control } from './control.js'
import { constantOf, type Parts, textOf } from './output.js'

const propertyPath = /^([\p{L}_$][\p{L}\p{N}_$]*)(?:\.[\p{L}_$][\p{L}\p{N}_$]*|\[(?:\d+|'[^'\\]*'|#part\d+)\])*$/u

/**
 * The property that a field's name stands for, if the value stack has it. A form is often shown by another action
 * than the one that it submits to, so a name that is not there is no mistake.
 */
export function propertyNamed(page: Page, name: Parts, position: Position): Value | undefined {
  const { scope } = page
  const variables = new Map(scope.variables)
  const source = name.map((part, index) => {
    if (typeof part === 'string') return part
    variables.set(`part${index}`, part)
    return `#part${index}`
  })
  const text = source.join('').replace(/\[['"](#part\d+)['"]\]/g, '[$1]')
  const root = propertyPath.exec(text)?.[1]
  if (root !== undefined)
    return stackMayHave(scope, root) ? compileOgnl({ text, position }, { ...scope, variables }) : undefined
  if (constantOf(name) !== undefined) return undefined
  page.build.report(computedFieldName(position))
  return { code: code`context.parameters.get(${textOf(page, name)})`, type: orUndefined(stringType) }
}

export function stackMayHave({ stack, earlierActions }: Scope, name: string): boolean {
  return [...stack, ...earlierActions].some(({ type }) =>
    type.kind === 'object' ? type.shape.properties.has(name) : ['unknown', 'map', 'record'].includes(type.kind),
  )
}

/** The `value` attribute read as OGNL, else the property that the field is named for. */
export function boundValue(control: Control, page: Page): Value | undefined {
  const name = control.parts('name') ?? control.parts('key')
  return control.value('value') ?? (name && propertyNamed(page, name, control.position))
}

/** The text in a field: what was typed if that did not convert, else the `value` attribute, else the property. */
export function shownText(control: Control, page: Page): Parts {
  const name = control.parts('name') ?? control.parts('key')
  const given = control.parts('value')
  if (given && constantOf(given) !== undefined) return given
  const parts = given ?? [(name && propertyNamed(page, name, control.position)) ?? '']
  const [only] = parts
  if (parts.length !== 1 || typeof only !== 'object') return parts
  if (only.type.kind === 'string' || only.type.kind === 'markup') return parts
  const text = toDisplayText(only, page.scope)
  if (!control.name) return [asString(text)]
  return [asString(code`(${runtime('rejectedInput')}(context, ${textOf(page, control.name)}) ?? ${text})`)]
}
