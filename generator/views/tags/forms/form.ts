import { code, list, runtime } from '../../../../templates/code.js'
import { clientValidation } from '../../../diagnostics/catalogue/forms.js'
import { asString } from '../../../expressions/values.js'
import { checkDestination } from '../../../link/checks/destination.js'
import type { Route } from '../../../link/routes.js'
import type { Page } from '../../page.js'
import type { ViewNode } from '../../tree.js'
import type { Parts, Tag } from '../tag.js'
import { submit } from './buttons.js'
import { type Control, controlTag } from './control.js'
import { type FormState, formChannel, formIdVariable } from './form-state.js'
import { asId, constantIn, holdParts, joinParts, writeAttribute, writer } from './parts.js'
import { writeNonce } from './resources.js'

interface Target {
  readonly url: Parts
  /** What the form's id is made from. */
  readonly name: Parts
  readonly namespace?: string | undefined
  readonly route?: Route | undefined
}

const attributes = ['action', 'namespace', 'method', 'acceptcharset', 'includeContext', 'focusElement', 'validate']

export const form: Tag = controlTag(attributes, (control, page) => {
  const { use, theme } = control
  const target = targetOf(control, page)
  const id = holdParts(page, 'formId', control.parts('id') ?? asId(page, target.name))
  if (use.flag('validate', false) !== false) page.build.report(clientValidation(use.position))

  page.write('<form')
  writeAttribute(page, 'id', id)
  writeAttribute(page, 'name', control.parts('name') ?? id)
  writeAttribute(page, 'action', target.url)
  writeAttribute(page, 'method', control.parts('method') ?? ['post'])
  writeAttribute(page, 'accept-charset', control.parts('acceptcharset'))
  control.writeStyling()
  control.writeOthers()
  page.write('>')

  const state: FormState = {
    theme: theme.name,
    id: constantIn(id),
    labelPosition: use.literal('labelPosition'),
    namespace: target.namespace,
    targets: target.route ? withButtonTargets(target.route, target.namespace, use.node.children, page) : [],
    sequence: 0,
  }
  const variables = state.id === undefined ? { [formIdVariable]: asString(joinParts(page, id)) } : undefined
  theme.form(page, { cssClass: control.parts('cssClass'), cssStyle: control.parts('cssStyle') }, () =>
    page.nest({ variables, provide: [[formChannel, state]] }, () => page.render(use.node.children)),
  )
  page.write('</form>')
  writeFocus(page, control.parts('focusElement'))
})

function targetOf(control: Control, page: Page): Target {
  const action = control.parts('action')
  if (!action) {
    const name = asString(code`context.actionName`)
    return { url: [asString(code`${runtime('actionUrl')}(context, ${name.code})`)], name: [name] }
  }
  const namespace = control.parts('namespace')
  const written = constantIn(action)
  if (written !== undefined) return constantTarget(written, namespace, control, page)
  const text = joinParts(page, holdParts(page, 'target', action))
  const where = namespace ? joinParts(page, namespace) : code`context.namespace`
  const url = code`${runtime('formUrl')}(context, ${text}, ${where}, ${control.use.flag('includeContext', true)})`
  return { url: [asString(url)], name: [asString(code`${runtime('formNameIn')}(${text})`)] }
}

/** As in Struts, an `action` that names no action is taken for a URL. */
function constantTarget(written: string, namespace: Parts | undefined, control: Control, page: Page): Target {
  const { routes } = page.build
  const [path = '', query = ''] = written.split(/(?=\?)/, 2)
  const [name = '', method] = path.split('!', 2)
  const known = namespace ? constantIn(namespace) : page.namespace
  const position = control.use.source('action')?.position ?? control.position
  // A default action answers to any name, so what can only be a URL is not looked up.
  const mayBeName = !/^$|^[/.]|[:#]|^j_\w*security_check$/.test(path)
  const isBare = mayBeName && !/[/.]/.test(path)

  if (known === undefined ? isBare : mayBeName && routes.isMapped({ namespace: known, name })) {
    if (known !== undefined) checkDestination(page.build, { namespace: known, name, method }, position)
    const where = namespace ? [joinParts(page, namespace)] : []
    const url = code`${runtime('actionUrl')}(${list([code`context`, path, ...where])})`
    const route = known === undefined ? undefined : routes.find({ namespace: known, name })
    return { url: [asString(url), query], name: [name], namespace: known, route }
  }

  const isRooted = /^\/(?!\/)/.test(path)
  const isRelative = known !== undefined && /^[^/:]+$/.test(path)
  const destination = isRooted
    ? routes.parse(path)
    : isRelative
      ? routes.parse(`${known.replace(/\/$/, '')}/${path}`)
      : undefined
  if (isBare && known !== undefined) checkDestination(page.build, { namespace: known, name, method }, position)
  else if (destination && path.includes('.')) checkDestination(page.build, destination, position)
  const hasPrefix = isRooted && control.use.flag('includeContext', true) !== false
  return {
    url: [...(hasPrefix ? [asString(code`context.exchange.contextPath`)] : []), written],
    name: [path.slice(path.lastIndexOf('/') + 1).replace(/\..*/s, '')],
    namespace: destination?.namespace,
    route: destination && routes.find(destination),
  }
}

/** A button with an `action` sends the same fields elsewhere. */
function withButtonTargets(own: Route, namespace = own.namespace, nodes: readonly ViewNode[], page: Page): Route[] {
  const routes = [own]
  for (const action of buttonActions(nodes)) {
    const route = page.build.routes.find({ namespace, name: action })
    if (!route) return []
    routes.push(route)
  }
  return routes
}

function* buttonActions(nodes: readonly ViewNode[]): Generator<string> {
  for (const node of nodes) {
    if (node.kind === 'part') yield* buttonActions(node.view.nodes)
    if (node.kind !== 'tag') continue
    const pieces = node.tag === submit ? node.attributes.get('action')?.pieces : undefined
    if (pieces) yield pieces.map((piece) => (piece.kind === 'text' ? piece.text : '%')).join('')
    yield* buttonActions(node.children)
  }
}

function writeFocus(page: Page, id: Parts | undefined): void {
  if (!id) return
  writer(page)`<script data-focus="${id}"`
  writeNonce(page)
  page.write('>document.getElementById(document.currentScript.dataset.focus)?.focus()</script>')
}
