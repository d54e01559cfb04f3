import type { ClassFacts } from '../classes/facts.js'
import { invalidBean } from '../diagnostics/catalogue/beans.js'
import { type Build, perBuild, perKey } from '../link/build.js'
import { componentDefinition, strutsDefinition } from './components.js'
import { type Definition, labelOf } from './definition.js'
import { scannedClasses } from './spring/component-scan.js'
import { readSpringContext } from './spring/context.js'
import { webWorkComponents } from './webwork-components.js'

export const springContext = perBuild(readSpringContext)

const strutsDefinitions = perBuild(({ config }) => config.beans.map(strutsDefinition))
const componentOf = perKey((_build, facts: ClassFacts) => componentDefinition(facts))

export const writtenBeans = perBuild((build) => new WrittenBeans(build))

/** The beans as XML and marks declare them, before any inherits from another. */
class WrittenBeans {
  readonly definitions: Definition[] = []
  readonly byName = new Map<string, Definition>()
  readonly aliases: ReadonlyMap<string, string>

  constructor(build: Build) {
    const { definitions, aliases, scans } = springContext(build)
    this.aliases = aliases
    for (const definition of strutsDefinitions(build)) this.#add(definition)
    for (const { definition } of webWorkComponents(build)) this.#add(definition)
    const scanned = scans.flatMap((scan) => scannedClasses(build, scan))
    for (const facts of new Set(scans.length > 0 ? scanned : build.classes.markedWith(['Component']))) {
      if (!facts.isAbstract) this.#addComponent(build, componentOf(build, facts))
    }
    for (const definition of definitions) this.#add(definition)
  }

  /** Through aliases. */
  find(name: string): Definition | undefined {
    let target = name
    for (let steps = this.aliases.size; steps > 0 && this.aliases.has(target); steps--) {
      target = this.aliases.get(target) ?? target
    }
    return this.byName.get(target)
  }

  #addComponent({ report }: Build, component: Definition): void {
    const rival = this.byName.get(labelOf(component))?.class?.qualifiedName
    const message = `${component.class?.qualifiedName} and ${rival} are both the bean "${labelOf(component)}".`
    if (rival) report(invalidBean(component.position, message, "Give one another id: @Component('name')."))
    else this.#add(component)
  }

  #add(definition: Definition): void {
    this.definitions.push(definition)
    for (const name of definition.names) this.byName.set(name, definition)
  }
}
