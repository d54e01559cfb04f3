import { parseXml, type XmlElement } from '../../config/xml.js'
import { invalidBean, springFeatureIgnored, springSecurityIgnored } from '../../diagnostics/catalogue/beans.js'
import { fileLimitExceeded } from '../../diagnostics/catalogue/files.js'
import type { Located, Position } from '../../diagnostics/diagnostic.js'
import type { Build } from '../../link/build.js'
import type { Definition, Recipe } from '../definition.js'
import { readBean, readValue } from './bean-element.js'
import { attribute, nameOf, outermost, type Surroundings, splitNames, within } from './elements.js'
import { filesAt } from './locations.js'
import { propertiesOfBean, propertiesOfElement } from './placeholder-files.js'

/** What Spring's XML files say, in their order. */
export interface SpringContext {
  readonly definitions: Definition[]
  /** From an alias to the name that it stands for. */
  readonly aliases: Map<string, string>
  readonly placeholders: Map<string, Located>
  readonly scans: XmlElement[]
  /** The locations of bean files that do not exist. In Java they may have been in a jar. */
  readonly missingFiles: string[]
}

type Reading = Pick<Build, 'files' | 'report' | 'config'>

export function readSpringContext(build: Reading): SpringContext {
  const { files, config } = build
  const reader = new ContextReader(build)
  const named = config.web.contextConfigLocations.flatMap(splitNames)
  for (const location of named) reader.readLocation(location)
  const usual = [
    files.resources().get('applicationContext.xml'),
    files.webFiles().get('/WEB-INF/applicationContext.xml'),
  ]
  for (const path of usual) if (path && named.length === 0) reader.readFile(path)
  return reader.context
}

function asMap(values: ReadonlyMap<string, Located>, position: Position): Recipe {
  const entry = ([key, value]: [string, Located]): [Recipe, Recipe] => [
    { kind: 'text', text: key, position },
    { kind: 'text', ...value },
  ]
  return { kind: 'map', entries: [...values].map(entry), position }
}

class ContextReader {
  readonly context: SpringContext = {
    definitions: [],
    aliases: new Map(),
    placeholders: new Map(),
    scans: [],
    missingFiles: [],
  }
  readonly #read = new Set<string>()
  readonly #nameless = new Set<string>()
  #openImports = 0

  constructor(private readonly build: Reading) {}

  readLocation(location: Located, from?: string): void {
    const paths = filesAt(this.build, location, { from })
    if (paths.length === 0) this.context.missingFiles.push(location.text)
    for (const path of paths) this.readFile(path)
  }

  /** A file is read once, however often it is imported. */
  readFile(path: string): void {
    if (this.#read.has(path)) return
    this.#read.add(path)
    const root = this.build.files.parse(path, parseXml, this.build.report)?.root
    if (root && nameOf(root, outermost) === 'beans') this.#readBeans(root, outermost)
    else if (root) this.#refuse(root, `A bean file starts with <beans>, not <${root.name}>.`)
  }

  #readBeans(beans: XmlElement, outer: Surroundings): void {
    const listed = this.build.config.constants.list('gusset.beans.profiles')
    const active = listed.length > 0 ? listed : ['default']
    const profiles = splitNames(attribute(beans, 'profile'))
    const holds = ({ text }: Located): boolean => active.includes(text.replace(/^!/, '')) !== text.startsWith('!')
    if (profiles.length > 0 && !profiles.some(holds)) return
    const around = within(beans, outer)
    for (const element of beans.children) this.#readElement(element, around)
  }

  #readElement(element: XmlElement, around: Surroundings): void {
    const { build, context } = this
    const { position } = element
    const kind = nameOf(element, around)
    const id = attribute(element, 'id')?.text
    const define = (value: Recipe): unknown => id && context.definitions.push({ names: [id], position, value })
    if (kind === 'beans') this.#readBeans(element, around)
    else if (kind === 'bean') this.#addBean(readBean(element, around))
    else if (kind === 'import') this.#import(element)
    else if (kind === 'alias') this.#alias(element)
    else if (kind === 'context:component-scan') context.scans.push(element)
    else if (kind === 'context:property-placeholder') this.#addPlaceholders(propertiesOfElement(build, element))
    else if (kind === 'util:properties') define(asMap(propertiesOfElement(build, element), position))
    else if (kind.startsWith('security:')) build.report(springSecurityIgnored(position))
    else if (kind === 'description' || kind === 'context:annotation-config') return
    else if (!kind.includes(':')) this.#refuse(element, `<${element.name}> cannot stand in <beans>.`)
    else if (id) define(readValue(element, around))
    else build.report(springFeatureIgnored(position, `<${element.name}>`, 'Do its work in a bean or an interceptor.'))
  }

  #addBean(definition: Definition): void {
    const className = definition.className?.text ?? ''
    if (/PlaceholderConfigurer$/.test(className)) this.#addPlaceholders(propertiesOfBean(this.build, definition))
    else if (/^org\.springframework\..*\.PropertiesFactoryBean$/.test(className)) {
      const value = asMap(propertiesOfBean(this.build, definition), definition.position)
      this.context.definitions.push({ ...definition, value })
    } else {
      if (/^org\.(?:springframework\.security|acegisecurity)\..*FilterChainProxy$/.test(className)) {
        this.build.report(springSecurityIgnored(definition.position))
      }
      // Spring lets a reference name a bean without an id by its class.
      const isFirst = definition.names.length === 0 && className !== '' && !this.#nameless.has(className)
      if (isFirst) this.#nameless.add(className)
      this.context.definitions.push(isFirst ? { ...definition, names: [className] } : definition)
    }
  }

  /** The first configurer that knows a name replaces it, so a later one never sees it. */
  #addPlaceholders(values: ReadonlyMap<string, Located>): void {
    for (const [name, value] of values)
      if (!this.context.placeholders.has(name)) this.context.placeholders.set(name, value)
  }

  #import(element: XmlElement): void {
    const resource = attribute(element, 'resource')
    const { includeDepth } = this.build.files.limits
    if (!resource) this.#refuse(element, '<import> needs the attribute "resource".')
    else if (this.#openImports >= includeDepth) {
      this.build.report(fileLimitExceeded(resource.position, 'The nesting of imports', 'includeDepth', includeDepth))
    } else {
      this.#openImports++
      this.readLocation(resource, element.position.file)
      this.#openImports--
    }
  }

  #alias(element: XmlElement): void {
    const [name, alias] = [attribute(element, 'name'), attribute(element, 'alias')]
    if (name && alias) this.context.aliases.set(alias.text, name.text)
    else this.#refuse(element, '<alias> needs the attributes "name" and "alias".')
  }

  #refuse({ position }: XmlElement, message: string): void {
    this.build.report(invalidBean(position, message, "Correct it to match Spring's schema."))
  }
}
