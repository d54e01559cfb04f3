import { unexpectedElement } from '../../diagnostics/catalogue/config.js'
import { invalidWebSetting, webSettingNotApplied } from '../../diagnostics/catalogue/sources.js'
import type { Located, Report } from '../../diagnostics/diagnostic.js'
import type { ProjectFiles } from '../../project/files.js'
import type { ConstantDeclaration } from '../declarations.js'
import { splitList } from '../lists.js'
import type { ErrorPage, WebDescriptor } from '../model.js'
import { select } from '../struts-xml/elements.js'
import { parseXml, type XmlElement } from '../xml.js'
import { childText, readNamedValues, webComponents } from './web-components.js'

export interface WebXml {
  readonly descriptor: WebDescriptor
  /** The front controller's `config`, if it has one. */
  readonly configFiles: readonly Located[] | undefined
  readonly configProviders: readonly Located[]
  /** Java packages whose files are served as static content. */
  readonly staticPackages: readonly Located[]
  readonly constants: readonly ConstantDeclaration[]
}

const applied = [
  ...['filter', 'filter-mapping', 'servlet', 'servlet-mapping', 'listener', 'security-constraint'],
  ...['context-param', 'welcome-file-list', 'error-page', 'session-config'],
]
const descriptive = ['description', 'display-name', 'icon', 'module-name', 'distributable']
const cookieConstants: ReadonlyMap<string, string> = new Map([
  ['name', 'gusset.session.cookieName'],
  ['domain', 'gusset.session.cookieDomain'],
  ['secure', 'gusset.session.secure'],
])

/** Without a web.xml, what an empty one would give. */
export function readWebXml(files: ProjectFiles, report: Report): WebXml {
  const root = readRoot(files, report)
  const { controllers, unapplied } = webComponents(root, report)
  const params = new Map(controllers.flatMap((controller) => [...controller.params]))
  const contextParams = readNamedValues(select(root, 'context-param'))
  const urlPatterns = [...new Set(controllers.flatMap((controller) => controller.urlPatterns))]
  const [timeout] = select(root, 'session-config', 'session-timeout')
  const words = /[^\s,;]+/g
  reportUnapplied(root, contextParams, report)
  return {
    descriptor: {
      urlPatterns: urlPatterns.length > 0 ? urlPatterns : ['/*'],
      welcomeFiles: select(root, 'welcome-file-list', 'welcome-file')
        .map(({ text }) => text.text)
        .filter(Boolean),
      errorPages: select(root, 'error-page').flatMap((page) => readErrorPage(page, report) ?? []),
      sessionTimeoutMinutes: timeout && readInteger(timeout, /^-?\d{1,9}$/, 'a whole number of minutes', report),
      hasServlets: unapplied.some(({ kind }) => kind === 'servlet'),
      contextConfigLocations: splitList(contextParams.get('contextConfigLocation'), words),
    },
    configFiles: params.has('config') ? splitList(params.get('config'), words) : undefined,
    configProviders: splitList(params.get('configProviders'), words),
    staticPackages: splitList(params.get('packages'), words),
    constants: [...paramConstants(params, report), ...sessionConstants(root)],
  }
}

function readRoot(files: ProjectFiles, report: Report): XmlElement {
  const path = files.webFiles().get('/WEB-INF/web.xml')
  const root = path === undefined ? undefined : files.parse(path, parseXml, report)?.root
  if (root && withoutPrefixes(root).name === 'web-app') return withoutPrefixes(root)
  if (root) report(unexpectedElement(root.position, root.name, undefined, ['web-app']))
  const position = { file: 'web.xml', line: 1, column: 1 }
  return {
    name: 'web-app',
    attributes: new Map(),
    children: [],
    text: { text: '', position },
    untrimmedText: '',
    position,
  }
}

function withoutPrefixes(element: XmlElement): XmlElement {
  return { ...element, name: element.name.replace(/^.*:/, ''), children: element.children.map(withoutPrefixes) }
}

function paramConstants(params: ReadonlyMap<string, Located>, report: Report): ConstantDeclaration[] {
  return [...params].flatMap(([name, value]): ConstantDeclaration[] => {
    if (name === 'actionPackages') return [{ name: 'struts.convention.action.packages', value, source: 'web.xml' }]
    if (name.includes('.')) return [{ name, value, source: 'web.xml' }]
    const isRead = ['config', 'configProviders', 'packages'].includes(name)
    if (!isRead) report(webSettingNotApplied(value.position, `The init-param "${name}"`))
    return []
  })
}

function sessionConstants(root: XmlElement): ConstantDeclaration[] {
  return select(root, 'session-config', 'cookie-config')
    .flatMap(({ children }) => children)
    .flatMap(({ name, text }): ConstantDeclaration[] => {
      const constant = cookieConstants.get(name)
      return constant ? [{ name: constant, value: text, source: 'web.xml' }] : []
    })
}

function readErrorPage(page: XmlElement, report: Report): ErrorPage | undefined {
  const [code] = select(page, 'error-code')
  const status = code && readInteger(code, /^[1-5]\d\d$/, 'an HTTP status', report)
  const location = childText(page, 'location')
  if (!location?.text) return void report(invalidWebSetting(page.position, page.name, 'a <location>'))
  return code && status === undefined ? undefined : { status, exception: childText(page, 'exception-type'), location }
}

function readInteger({ name, text }: XmlElement, form: RegExp, expected: string, report: Report): number | undefined {
  return form.test(text.text) ? Number(text.text) : void report(invalidWebSetting(text.position, name, expected))
}

function reportUnapplied(root: XmlElement, contextParams: ReadonlyMap<string, Located>, report: Report): void {
  // The session cookie is always HttpOnly, and always the only way to carry a session.
  const isSoAnyway = ({ name, text }: XmlElement): boolean =>
    /^(http-only=true|tracking-mode=COOKIE)$/.test(`${name}=${text.text}`)
  const unapplied = [
    ...root.children.filter(({ name }) => !applied.includes(name) && !descriptive.includes(name)),
    ...select(root, 'session-config', 'tracking-mode'),
    ...select(root, 'session-config', 'cookie-config').flatMap(({ children }) =>
      children.filter(({ name }) => !cookieConstants.has(name)),
    ),
  ]
  for (const element of unapplied)
    if (!isSoAnyway(element)) report(webSettingNotApplied(element.position, `<${element.name}>`))
  for (const [name, { position }] of contextParams) {
    if (name !== 'contextConfigLocation') report(webSettingNotApplied(position, `The context-param "${name}"`))
  }
}
