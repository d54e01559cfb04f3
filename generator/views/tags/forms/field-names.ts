import { code } from '../../../../templates/code.js'
import { isBindable } from '../../../binding/index.js'
import type { ClassFacts } from '../../../classes/facts.js'
import { unboundField } from '../../../diagnostics/catalogue/forms.js'
import type { Value } from '../../../expressions/scope.js'
import type { Page } from '../../page.js'
import type { Control } from './control.js'
import { formChannel } from './form-state.js'

/** Parameters that interceptors and the mapper read for themselves. */
const reserved = /^(?:request_(?:only_|cookie_)?locale$|struts\.|action:|method:|__)/

const readsRequestItself = /^(?:Parameters?Aware|HttpParametersAware|ServletRequestAware|UploadedFilesAware)$/

/** Warns of a field whose value no action that its form submits to would take. */
export function checkFieldName(control: Control, page: Page): void {
  const targets = page.enclosing(formChannel)?.targets ?? []
  const source = control.use.source('name') ?? control.use.source('key')
  const [first] = targets
  if (!source || !first || control.isDisabled === true) return
  const name = source.text.replace(/(?<=\[['"]?)%\{[^}]*\}/g, '0')
  if (name === '' || name.includes('%{') || reserved.test(name)) return
  const takesIt = targets.some(
    ({ class: target }) =>
      [...target.roles].some((role) => readsRequestItself.test(role)) || isBindable(page.build, stackOf(target), name),
  )
  if (takesIt) return
  const known = stackOf(first.class).flatMap(({ type }) =>
    type.kind === 'object' ? [...type.shape.properties.keys()] : [],
  )
  page.build.report(unboundField(source.position, source.text, first.class.name, known))
}

function stackOf(target: ClassFacts): Value[] {
  const model = target.roles.has('ModelDriven') ? target.shape.properties.get('model') : undefined
  return [...(model ? [{ code: code`model`, type: model.type }] : []), { code: code`action`, type: target.type }]
}
