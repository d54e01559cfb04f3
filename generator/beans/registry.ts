import { beanInMissingFile, invalidBean, springFeatureIgnored, unknownBean } from '../diagnostics/catalogue/beans.js'
import type { Diagnostic, Located } from '../diagnostics/diagnostic.js'
import { nearest } from '../diagnostics/suggest.js'
import { type Build, perBuild } from '../link/build.js'
import { componentDefinition, strutsDefinition } from './components.js'
import { type Definition, labelOf } from './definition.js'
import { scannedClasses } from './spring/component-scan.js'
import { readSpringContext } from './spring/context.js'
import { inherit, wrappedValue } from './spring/inheritance.js'
import { webWorkComponents } from './webwork-components.js'

export const registryOf = perBuild((build) => new Registry(build))

/** Every bean that the application declares. Nothing is checked until a route needs it. */
class Registry {
  readonly placeholders: ReadonlyMap<string, Located>
  readonly #build: Build
  readonly #written: Definition[] = []
  readonly #byName = new Map<string, Definition>()
  readonly #aliases: ReadonlyMap<string, string>
  readonly #missingFiles: readonly string[]
  readonly #completed = new Map<Definition, Definition>()

  constructor(build: Build) {
    this.#build = build
    const { definitions, aliases, placeholders, scans, missingFiles } = readSpringContext(build)
    this.#missingFiles = missingFiles
    this.#aliases = aliases
    this.placeholders = placeholders
    for (const bean of build.config.beans) this.#add(strutsDefinition(bean))
    for (const { definition } of webWorkComponents(build)) this.#add(definition)
    const scanned = scans.flatMap((scan) => scannedClasses(build, scan))
    for (const facts of new Set(scans.length > 0 ? scanned : build.classes.markedWith(['Component']))) {
      if (!facts.isAbstract) this.#addComponent(componentDefinition(facts))
    }
    for (const definition of definitions) this.#add(definition)
  }

  names(): string[] {
    return [...[...this.#byName].filter(([, one]) => !one.isAbstract).map(([name]) => name), ...this.#aliases.keys()]
  }

  /** Those that are not abstract and that no later one has replaced. */
  all(): Definition[] {
    const isCurrent = (one: Definition): boolean => one.names.length === 0 || this.#byName.get(labelOf(one)) === one
    return this.#written.filter((one) => !one.isAbstract && isCurrent(one)).map((one) => this.complete(one))
  }

  /** Through aliases and proxies. */
  named(name: string): Definition | undefined {
    const seen = new Set<Definition>()
    for (let written = this.#find(name); written && !seen.has(written); ) {
      seen.add(written)
      const definition = this.complete(written)
      if (definition.value?.kind !== 'ref') return definition
      written = this.#find(definition.value.text)
    }
    return undefined
  }

  /** What to say of a reference that `named` does not know. */
  unknown({ text, position }: Located): Diagnostic {
    const [missingFile] = this.#missingFiles
    const known = [...this.#byName.keys(), ...this.#aliases.keys()]
    if (text === '') return invalidBean(position, 'This gives neither a value nor a bean.', 'Add "value" or "ref".')
    const isElsewhere = missingFile !== undefined && !nearest(text, known)
    return isElsewhere ? beanInMissingFile(position, text, missingFile) : unknownBean(position, text, known)
  }

  /** With all that it inherits. */
  complete(written: Definition, children: readonly Definition[] = []): Definition {
    const known = this.#completed.get(written)
    if (known) return known
    const parent = written.parent && this.#find(written.parent.text)
    const isCircular = parent !== undefined && (parent === written || children.includes(parent))
    const base = parent && !isCircular ? this.complete(parent, [...children, written]) : undefined
    const whole = base ? inherit(written, base) : this.#asOrphan(written, isCircular)
    const definition = written.isAbstract ? whole : this.#unwrap(whole)
    this.#completed.set(written, definition)
    return definition
  }

  #addComponent(component: Definition): void {
    const rival = this.#byName.get(labelOf(component))?.class?.qualifiedName
    const message = `${component.class?.qualifiedName} and ${rival} are both the bean "${labelOf(component)}".`
    if (rival) this.#build.report(invalidBean(component.position, message, "Give one another id: @Component('name')."))
    else this.#add(component)
  }

  #add(definition: Definition): void {
    this.#written.push(definition)
    for (const name of definition.names) this.#byName.set(name, definition)
  }

  #find(name: string): Definition | undefined {
    let target = name
    for (let steps = this.#aliases.size; steps > 0 && this.#aliases.has(target); steps--) {
      target = this.#aliases.get(target) ?? target
    }
    return this.#byName.get(target)
  }

  #unwrap(definition: Definition): Definition {
    const value = wrappedValue(definition)
    if (!value) return definition
    if (definition.className?.text.endsWith('ProxyFactoryBean')) {
      const fix = 'Its target is used without a proxy. Open transactions in the bean or in an interceptor.'
      this.#build.report(springFeatureIgnored(definition.className.position, 'TransactionProxyFactoryBean', fix))
    }
    if (value.kind !== 'bean') return { ...definition, value }
    const { names, scope, isLazy, isPrimary } = definition
    return { ...this.complete(value.definition), names, scope, isLazy, isPrimary }
  }

  #asOrphan(written: Definition, isCircular: boolean): Definition {
    if (!written.parent) return written
    const { text, position } = written.parent
    const fault = (): Diagnostic =>
      isCircular
        ? invalidBean(position, `The bean "${text}" is its own ancestor.`, 'Remove one of the parents.')
        : this.unknown({ text, position })
    return { ...written, fault }
  }
}
