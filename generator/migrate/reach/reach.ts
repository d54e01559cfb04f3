import type { Definition } from '../../beans/definition.js'
import { beanName } from '../../shared/strings.js'
import type { Hierarchy } from '../java/hierarchy.js'
import { accessorOf, annotationOf, type JavaClass, type JavaFile, packageOf, simpleName } from '../java/model.js'
import type { JavaSources } from '../java/sources.js'
import { type BeanIndex, beansIn } from './beans.js'
import { mentionedFiles, missingClass, subtypeIndex } from './files.js'
import type { Role, Use } from './uses.js'

/** What sets a property: a bean file, to another bean or to text, or a `<param>`. */
export type Setting = 'bean' | 'text' | 'param'

/** What the configuration expects of a class. */
export interface Expectations {
  readonly roles: Set<Role>
  readonly properties: Map<string, Setting>
  readonly methods: Set<string>
  /** How many `<constructor-arg>`s a bean file gives it. */
  constructorArity?: number
}

const frameworkPackage = /^(?:javax?|jakarta|org\.apache\.struts2(?!\.showcase)|com\.opensymphony)\./
const className = /^[\p{L}_][\p{L}\p{N}_]*(?:\.[\p{L}_][\p{L}\p{N}_]*)*$/u

export const injectionAnnotations = ['Autowired', 'Resource', 'Inject', 'EJB', 'PersistenceContext', 'PersistenceUnit']

/** The classes that routes can come to: by the configuration, through beans, and by the names in each class. */
export class Reach {
  readonly files = new Set<JavaFile>()
  readonly #expectations = new Map<JavaClass, Expectations>()
  readonly #missing = new Map<string, JavaClass>()
  readonly #beanClasses = new Map<Definition, JavaClass | undefined>()
  readonly #subtypes: ReadonlyMap<string, readonly string[]>
  readonly #ownPackages: ReadonlySet<string>

  constructor(
    private readonly sources: JavaSources,
    private readonly hierarchy: Hierarchy,
    readonly beans: BeanIndex,
    uses: readonly Use[],
  ) {
    this.#subtypes = subtypeIndex(sources)
    this.#ownPackages = new Set([...sources.texts.keys()].map(packageOf))
    for (const use of uses) for (const name of this.#expand(use.name)) this.#use({ ...use, name })
    // A set's iterator also visits what is added on the way.
    for (const file of this.files) this.#follow(file)
  }

  expectationsOf(owner: JavaClass): Expectations {
    const known = this.#expectations.get(owner) ?? { roles: new Set(), properties: new Map(), methods: new Set() }
    this.#expectations.set(owner, known)
    return known
  }

  #expand(name: string): string[] {
    if (!/\{\d\}/.test(name)) return [name]
    const pattern = new RegExp(`^${name.replace(/\{\d\}|\W/g, (part) => (part.length > 1 ? '[^.]+' : `\\${part}`))}$`)
    // A bare `{1}` also matches every service and data source.
    const isAction = (one: string): boolean => {
      const owner = this.beans.named(one)?.className?.text ?? this.beans.components.get(one) ?? one
      return /\baction|Action/.test(one) || /\bAction|\wAction\b/.test(this.sources.texts.get(owner)?.text ?? '')
    }
    return [...this.beans.names(), ...this.sources.texts.keys()].filter(
      (one) => pattern.test(one) && !one.endsWith('package-info') && isAction(one),
    )
  }

  #use({ name, role, params = [], method }: Use): void {
    const isDeclared = this.beans.has(name)
    const owner = isDeclared ? this.#bean(name, role) : this.#class(name, role !== undefined)
    if (!owner || !role) return
    const { roles, properties, methods } = this.expectationsOf(owner)
    roles.add(role)
    for (const param of params) if (!properties.has(param)) properties.set(param, 'param')
    if (method) methods.add(method)
  }

  /** One that the build cannot do without gets an empty class to stand for it. */
  #class(name: string, isNeeded: boolean): JavaClass | undefined {
    const found = this.sources.find(name) ?? this.#missing.get(name)
    const isBuiltIn = frameworkPackage.test(name) && /\.(?:ActionSupport|\w+Validator|\w*ActionMapper)$/.test(name)
    const owner = found ?? (isNeeded && !isBuiltIn && className.test(name) ? missingClass(name) : undefined)
    if (owner && !found) this.#missing.set(name, owner)
    if (owner) this.files.add(owner.file)
    return owner
  }

  #bean(bean: string | Definition, role?: Role): JavaClass | undefined {
    if (typeof bean === 'string') {
      const definition = this.beans.named(bean)
      const owner = definition
        ? this.#bean(definition, role)
        : this.#class(this.beans.components.get(bean) ?? '', false)
      if (owner) this.expectationsOf(owner).roles.add('bean')
      return owner
    }
    if (this.#beanClasses.has(bean)) return this.#beanClasses.get(bean)
    const lineage = this.beans.lineageOf(bean)
    const name = lineage.find((one) => one.className)?.className?.text ?? ''
    const isProxy = name.endsWith('ProxyFactoryBean')
    const owner = this.#class(name, !isProxy && (role !== undefined || this.#ownPackages.has(packageOf(name))))
    this.#beanClasses.set(bean, owner)
    // What a library's bean holds is of no use, except the target of a proxy.
    const properties = lineage
      .flatMap((one) => one.properties ?? [])
      .filter((one) => owner || (isProxy && one.name.text === 'target'))
    const values = [...properties, ...(owner ? (bean.arguments ?? []) : [])].map(({ value }) => value)
    const held = [...values, bean.value ?? []]
      .flat()
      .flatMap(beansIn)
      .map((one) => this.#bean(one))
    if (bean.factoryBean) this.#bean(bean.factoryBean.text)
    if (!owner) return isProxy ? held[0] : undefined

    const expected = this.expectationsOf(owner)
    expected.roles.add('bean')
    for (const { name, value } of properties)
      expected.properties.set(beanName(name.text), beansIn(value).length > 0 ? 'bean' : 'text')
    if (bean.arguments?.length && !bean.factoryMethod) expected.constructorArity = bean.arguments.length
    return owner
  }

  #follow(file: JavaFile): void {
    for (const mentioned of mentionedFiles(this.sources, file)) this.files.add(mentioned)
    for (const owner of file.classes) {
      for (const bean of this.beans.definitions)
        if (bean.className?.text === owner.qualifiedName && !bean.isAbstract) this.#bean(bean)
      const setters = owner.methods.filter((method) => accessorOf(method)?.writes)
      for (const name of [
        ...owner.fields.map(({ name }) => name),
        ...setters.map((one) => accessorOf(one)?.property ?? ''),
      ]) {
        if (this.beans.has(name)) this.#bean(name)
      }
      const held = [...owner.fields, ...[...setters, ...owner.constructors].flatMap(({ parameters }) => parameters)]
      const injected = owner.fields
        .filter((field) => annotationOf(field, ...injectionAnnotations))
        .map(({ type }) => type)
      for (const { type } of held) {
        const wanted = this.sources.lookUp(type.name, owner)
        if (wanted && (wanted.kind === 'interface' || injected.includes(type))) this.#implementations(wanted, wanted)
      }
    }
  }

  /** Any of them may be the one that is injected. */
  #implementations(wanted: JavaClass, parent: JavaClass): void {
    for (const name of this.#subtypes.get(simpleName(parent.name)) ?? []) {
      const found = this.sources.find(name)
      if (!found || this.files.has(found.file) || !this.hierarchy.isSubtype(found, wanted)) continue
      this.files.add(found.file)
      this.#implementations(wanted, found)
    }
  }
}
