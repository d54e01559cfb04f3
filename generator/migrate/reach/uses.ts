import type { Definition } from '../../config/declarations.js'
import type { Configuration, Params } from '../../config/model.js'
import { parseProperties } from '../../config/properties.js'
import { readSources } from '../../config/sources/read.js'
import { parseXml, type XmlElement } from '../../config/xml.js'
import type { ProjectFiles } from '../../project/files.js'

export type Role = 'action' | 'interceptor' | 'result' | 'converter' | 'validator' | 'mapper' | 'exception' | 'bean'

/** A place where the copied files name a class or a bean. */
export interface Use {
  /** An action's may hold `{1}`. */
  readonly name: string
  /** Without one, the name may well be no class at all. */
  readonly role?: Role
  /** The properties that `<param>`s set. */
  readonly params?: readonly string[]
  readonly method?: string | undefined
}

const quiet = (): void => {}
const namesOf = (params: Params): string[] => [...params.keys()]

/** What the configuration, the conversion and validation files and the views name. Their faults are the build's to report. */
export function usesOf(files: ProjectFiles, config: Configuration): Use[] {
  return [...configuredUses(config), ...converterUses(files), ...validatorUses(files), ...viewUses(files)]
}

/** Every interceptor and result type of the packages. Which of them convention's actions have is not known yet. */
export async function declaredUses(files: ProjectFiles): Promise<Use[]> {
  const packages = (await readSources(files, quiet))?.packages ?? []
  const usesIn = (definitions: readonly Definition[], role: Role): Use[] =>
    definitions.flatMap(({ implementation, params }) =>
      implementation.kind === 'class' ? [{ name: implementation.className.text, role, params: namesOf(params) }] : [],
    )
  return packages.flatMap(({ interceptors, resultTypes, globalExceptionMappings }) => [
    ...usesIn(interceptors, 'interceptor'),
    ...usesIn(resultTypes, 'result'),
    ...globalExceptionMappings.map(({ exception }) => ({ name: exception.text })),
  ])
}

function* configuredUses({ actions, beans, constants, web }: Configuration): Generator<Use> {
  for (const action of actions) {
    const { className, method, params, interceptors, results, exceptionMappings, externalRefs = [] } = action
    if (className)
      yield { name: className.text, role: 'action', method: method?.text || 'execute', params: namesOf(params) }
    for (const { implementation, params } of interceptors) {
      if (implementation.kind === 'class')
        yield { name: implementation.className.text, role: 'interceptor', params: namesOf(params) }
    }
    for (const { implementation, params, body } of results) {
      const given = [...namesOf(params), ...(body?.text ? ['location'] : [])]
      if (implementation.kind === 'class') yield { name: implementation.className.text, role: 'result', params: given }
    }
    for (const { exception } of exceptionMappings) yield { name: exception.text }
    for (const { bean } of externalRefs) if (bean) yield { name: bean.text }
  }
  for (const { exception } of web.errorPages) if (exception) yield { name: exception.text }
  for (const { className, type } of beans) {
    // Gusset's wiring takes the place of an object factory.
    if (type?.text.endsWith('ObjectFactory')) continue
    yield type?.text.endsWith('.ActionMapper') ? { name: className.text, role: 'mapper' } : { name: className.text }
  }
  const mapper = constants.text('struts.mapper.class')
  if (mapper?.includes('.')) yield { name: mapper, role: 'mapper' }
}

function* converterUses(files: ProjectFiles): Generator<Use> {
  for (const [name, path] of files.resources()) {
    if (!name.endsWith('-conversion.properties')) continue
    for (const [key, { text }] of files.parse(path, parseProperties, quiet) ?? []) {
      yield { name: key }
      yield /^(?:Element|Key|KeyProperty|CreateIfNull|Collection)_/.test(key)
        ? { name: text.trim() }
        : { name: text.trim(), role: 'converter' }
    }
  }
}

function* validatorUses(files: ProjectFiles): Generator<Use> {
  const descendants = (element: XmlElement): XmlElement[] => [element, ...element.children.flatMap(descendants)]
  const elementsOf = (pattern: RegExp): XmlElement[] =>
    [...files.resources()]
      .flatMap(([name, path]) => (pattern.test(name) ? (files.parse(path, parseXml, quiet)?.root ?? []) : []))
      .flatMap(descendants)
  const attribute = (element: XmlElement, name: string): string => element.attributes.get(name)?.text ?? ''
  const rules = elementsOf(/-validation\.xml$/)
  for (const definition of elementsOf(/^(?:[^/]+-)?validators\.xml$/)) {
    const own = rules.filter((rule) => attribute(rule, 'type') === attribute(definition, 'name'))
    const params = own.flatMap(({ children }) => children.filter(({ name }) => name === 'param'))
    const name = attribute(definition, 'class')
    if (name && own.length > 0)
      yield { name, role: 'validator', params: params.map((param) => attribute(param, 'name')) }
  }
}

/** `@shop.Prices@VAT`, `<s:bean name="shop.Cart">`, `<jsp:useBean class="shop.Cart">` and the like. */
function* viewUses(files: ProjectFiles): Generator<Use> {
  for (const [name, path] of [...files.webFiles(), ...files.resources()]) {
    if (!/\.(?:jsp[fx]?|tagx?|inc|ftl)$|(?:^|\/)components\.xml$/.test(name)) continue
    const text = Buffer.from(files.read(path) ?? []).toString('latin1')
    for (const [, found = ''] of text.matchAll(
      /(?:@|(?:name|class|type)=["']|<(?:class|enabler)>\s*)((?:[a-z]\w*\.)+[A-Z][\w$]*)/g,
    )) {
      yield { name: found }
    }
  }
}
