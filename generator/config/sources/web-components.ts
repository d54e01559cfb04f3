import { securityConstraintNotApplied, webComponentNotApplied } from '../../diagnostics/catalogue/sources.js'
import type { Located, Report } from '../../diagnostics/diagnostic.js'
import { select } from '../struts-xml/elements.js'
import type { XmlElement } from '../xml.js'

/** A filter, servlet or listener. */
export interface WebComponent {
  readonly kind: keyof typeof advice
  readonly className: string
  readonly urlPatterns: readonly string[]
  readonly params: ReadonlyMap<string, Located>
  readonly element: XmlElement
}

const advice = {
  filter: 'Port it as an interceptor, or as middleware in front of the application',
  servlet: 'Port it as an action',
  listener: 'Port it as a bean with init and destroy methods',
}

const frontController =
  /^(org\.apache\.struts2|com\.opensymphony\.webwork)\..*\.(FilterDispatcher\w*|ServletDispatcher|Struts(Prepare|Execute|PrepareAndExecute)Filter|StrutsServlet)$/

/** What these did, Gusset does anyway. */
const builtIn =
  /^(org\.apache\.(struts2|tiles)|com\.opensymphony\.webwork|org\.springframework\.web)\..*\b(ActionContextCleanUp|JspSupportServlet|StrutsListener|\w*TilesListener|ContextLoader(Listener|Servlet)|RequestContext(Listener|Filter)|IntrospectorCleanupListener)$/

export function childText(element: XmlElement, name: string): Located | undefined {
  return select(element, name)[0]?.text
}

export function readNamedValues(elements: readonly XmlElement[]): Map<string, Located> {
  return new Map(
    elements.map((param) => [
      childText(param, 'param-name')?.text ?? '',
      childText(param, 'param-value') ?? { text: '', position: param.position },
    ]),
  )
}

/** The filters and servlets that are Struts itself, and the components that Gusset lacks. Those and every constraint are reported. */
export function webComponents(root: XmlElement, report: Report): Record<'controllers' | 'unapplied', WebComponent[]> {
  for (const constraint of select(root, 'security-constraint')) {
    const patterns = select(constraint, 'web-resource-collection', 'url-pattern').map(({ text }) => text.text)
    report(securityConstraintNotApplied(constraint.position, patterns))
  }
  const components = (['filter', 'servlet', 'listener'] as const).flatMap((kind) =>
    select(root, kind).map((element) => readComponent(kind, element, root)),
  )
  const controllers = components.filter(({ className }) => frontController.test(className))
  const unapplied = components.filter(
    (one) => !controllers.includes(one) && !builtIn.test(one.className) && !setsUtf8(one),
  )
  for (const { kind, className, urlPatterns, element } of unapplied) {
    report(webComponentNotApplied(element.position, kind, className, urlPatterns, advice[kind]))
  }
  return { controllers, unapplied }
}

function readComponent(kind: WebComponent['kind'], element: XmlElement, root: XmlElement): WebComponent {
  const name = childText(element, `${kind}-name`)?.text
  return {
    kind,
    className: (childText(element, `${kind}-class`) ?? childText(element, 'jsp-file'))?.text ?? `"${name}"`,
    urlPatterns: select(root, `${kind}-mapping`)
      .filter((mapping) => childText(mapping, `${kind}-name`)?.text === name)
      .flatMap((mapping) => select(mapping, 'url-pattern').map(({ text }) => text.text)),
    params: readNamedValues(select(element, 'init-param')),
    element,
  }
}

function setsUtf8({ className, params }: WebComponent): boolean {
  const isSprings = className === 'org.springframework.web.filter.CharacterEncodingFilter'
  return isSprings && /^utf-?8$/i.test(params.get('encoding')?.text ?? '')
}
