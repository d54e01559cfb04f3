import { beanInMissingFile, invalidBean, springFeatureIgnored, unknownBean } from '../diagnostics/catalogue/beans.js'
import type { Diagnostic, Located } from '../diagnostics/diagnostic.js'
import { nearest } from '../diagnostics/suggest.js'
import { type Build, perBuild } from '../link/build.js'
import { Memo } from '../memory/memo.js'
import { type Definition, labelOf } from './definition.js'
import { inherit, wrappedValue } from './spring/inheritance.js'
import { springContext, writtenBeans } from './written.js'

export const registryOf = perBuild((build) => new Registry(build))

/** Every bean that the application declares. Nothing is checked until a route needs it. */
class Registry {
  readonly #build: Build
  readonly #completions: Memo<Definition, Definition>

  constructor(build: Build) {
    this.#build = build
    this.#completions = new Memo(build.memory)
  }

  get placeholders(): ReadonlyMap<string, Located> {
    return springContext(this.#build).placeholders
  }

  names(): string[] {
    const { byName, aliases } = writtenBeans(this.#build)
    return [...[...byName].filter(([, one]) => !one.isAbstract).map(([name]) => name), ...aliases.keys()]
  }

  /** Those that are not abstract and that no later one has replaced. */
  all(): Definition[] {
    const { definitions, byName } = writtenBeans(this.#build)
    const isCurrent = (one: Definition): boolean => one.names.length === 0 || byName.get(labelOf(one)) === one
    return definitions.filter((one) => !one.isAbstract && isCurrent(one)).map((one) => this.complete(one))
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
    const [missingFile] = springContext(this.#build).missingFiles
    const { byName, aliases } = writtenBeans(this.#build)
    const known = [...byName.keys(), ...aliases.keys()]
    if (text === '') return invalidBean(position, 'This gives neither a value nor a bean.', 'Add "value" or "ref".')
    const isElsewhere = missingFile !== undefined && !nearest(text, known)
    return isElsewhere ? beanInMissingFile(position, text, missingFile) : unknownBean(position, text, known)
  }

  /** With all that it inherits. */
  complete(written: Definition, children: readonly Definition[] = []): Definition {
    return this.#completions.get(written, () => this.#complete(written, children), children.length)
  }

  #complete(written: Definition, children: readonly Definition[]): Definition {
    const parent = written.parent && this.#find(written.parent.text)
    const isCircular = parent !== undefined && (parent === written || children.includes(parent))
    const base = parent && !isCircular ? this.complete(parent, [...children, written]) : undefined
    const whole = base ? inherit(written, base) : this.#asOrphan(written, isCircular)
    return written.isAbstract ? whole : this.#unwrap(whole)
  }

  #find(name: string): Definition | undefined {
    return this.#build.memory.ask(() => writtenBeans(this.#build).find(name))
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
