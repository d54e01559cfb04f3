import { posix } from 'node:path'
import { type Code, code, object } from '../../../../templates/code.js'
import type { TypeFact } from '../../../classes/facts.js'
import { objectType } from '../../../classes/types.js'
import { missingComponent } from '../../../diagnostics/catalogue/forms.js'
import type { Value } from '../../../expressions/scope.js'
import { asString } from '../../../expressions/values.js'
import { treeOf } from '../../sources.js'
import type { Tag } from '../tag.js'
import { formChannel } from './form-state.js'
import { joinParts } from './parts.js'
import { templateFolder } from './themes/index.js'

/** Renders a template of the application, which finds the tag's attributes and params in `parameters`. */
export const component: Tag = {
  attributes: ['template', 'templateDir', 'theme'],
  required: ['template'],
  isOpen: true,
  compile(use, page) {
    const { build } = page
    const template = use.literal('template') ?? ''
    const theme =
      use.literal('theme') ?? page.enclosing(formChannel)?.theme ?? build.config.constants.text('struts.ui.theme')
    const folder = use.literal('templateDir') ?? templateFolder(build)
    const name = posix.extname(template) ? template : `${template}.ftl`
    const path = name.startsWith('/') ? name : posix.join('/', folder, theme ?? 'xhtml', name)
    const view = treeOf(build, path) ?? treeOf(build, posix.join('/', folder, 'simple', name))
    if (!view) return page.fail(missingComponent(use.position, path, build.views.paths()))

    const values = new Map<string, Value>()
    for (const attribute of use.others) values.set(attribute, asString(joinParts(page, use.parts(attribute) ?? [])))
    for (const { name, value } of use.hasBody ? use.body().parameters : []) {
      if (name?.constant) values.set(name.constant, value)
    }
    const types: Record<string, TypeFact> = Object.fromEntries([...values].map(([name, { type }]) => [name, type]))
    const codes: Record<string, Code> = Object.fromEntries([...values].map(([name, { code }]) => [name, code]))
    const id = `${use.position.file}:${use.position.line}:${use.position.column}`
    const parameters = page.hold('parameters', {
      code: object(codes),
      type: objectType(`parameters of ${id}`, types, use.position),
    })
    // Struts 7 renamed `parameters` to `attributes`.
    const type = objectType(
      `component at ${id}`,
      { parameters: parameters.type, attributes: parameters.type },
      use.position,
    )
    const push = page.hold('component', {
      code: code`{ parameters: ${parameters.code}, attributes: ${parameters.code} }`,
      type,
    })
    page.nest({ push }, () => page.include(view, 'page', use.position))
  },
}
