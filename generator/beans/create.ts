import { type Code, code, isEmpty, substituted } from '../../templates/code.js'
import { fingerprint } from '../../templates/fingerprint.js'
import type { ClassFacts } from '../classes/facts.js'
import { shortLivedBean, singletonAction } from '../diagnostics/catalogue/beans.js'
import type { Located } from '../diagnostics/diagnostic.js'
import { type Build, perKey, premise } from '../link/build.js'
import { Memo } from '../memory/memo.js'
import { beansOfClass, classDefinition } from './candidates.js'
import { type Definition, labelOf, scopeOf, type Use } from './definition.js'
import { graphOf } from './graph.js'
import { configures, injects } from './injected.js'
import { objectFactoryOf } from './object-factory.js'
import { classOfBean } from './product.js'
import { registryOf } from './registry.js'
import { useBean } from './use.js'
import type { Wiring } from './wiring.js'

export function createWiring(build: Build): Wiring {
  return new GeneratedWiring(build)
}

const allNames = premise((build) => [...new Set([...registryOf(build).names(), ...build.classes.names()])])

/** The definitions that the configuration's uses of a bean are made from, by their kind and their params. */
const usesOf = perKey(({ memory }, _original: Definition) => new Memo<string, Definition>(memory))

const placeholder = code`instance`

class GeneratedWiring implements Wiring {
  constructor(private readonly build: Build) {}

  classOf(name: Located): ClassFacts | undefined {
    const bean = this.#declared(name)
    return bean ? classOfBean(this.build, bean) : this.build.classes.find(name)
  }

  classNameOf(name: Located): Located {
    return this.#declared(name)?.className ?? name
  }

  names(): readonly string[] {
    return allNames(this.build)
  }

  create(name: Located): Code {
    const declared = this.#declared(name)
    const original = declared ?? this.#ofClass(name)
    const scope = declared && scopeOf(declared)
    if (scope === 'singleton' || scope === 'session') {
      const report = singletonAction(original.position, labelOf(original), scope)
      this.build.report({ ...report, trail: [{ text: `"${name.text}"`, position: name.position }] })
    }
    const definition = usesOf(this.build, original).get('fresh', () => ({
      ...original,
      scope: declared && !scope ? original.scope : { text: 'prototype', position: original.position },
      // An action may well have a method `init` that is a page.
      init: original.class ? undefined : original.init,
      use: { kind: 'fresh', objectFactory: this.#factoryFor(original) },
    }))
    return useBean(this.build, definition, name)
  }

  shared(name: Located, configure?: (instance: Code) => Code, application?: Code): Code {
    const original = this.#declared(name) ?? this.#component(name) ?? this.#ofClass(name)
    const params = configure?.(placeholder)
    const hasParams = params !== undefined && !isEmpty(params)
    const scope = scopeOf(original)
    if (scope === 'request' || scope === 'session') {
      this.build.report(shortLivedBean(name.position, 'The configuration', `the ${scope} bean "${labelOf(original)}"`))
    }
    const definition = usesOf(this.build, original).get(`shared ${hasParams ? fingerprint(params) : ''}`, () => {
      const use: Use = {
        kind: 'shared',
        configure: hasParams ? (instance) => substituted(params, placeholder, instance) : undefined,
        objectFactory: this.#factoryFor(original),
      }
      const own: Definition = { ...original, scope: undefined, isLazy: false, use }
      if (hasParams || use.objectFactory || scope !== 'singleton') return own
      const adopting: Definition = { ...own, dependsOn: undefined, use: { ...use, adopts: original } }
      const { init, destroy } = graphOf(this.build).beanOf(adopting).plan
      return init.length + destroy.length > 0 || original.isLazy ? adopting : original
    })
    return useBean(this.build, definition, name, application)
  }

  injects(owner: ClassFacts, property: string): boolean {
    return injects(this.build, owner, property)
  }

  configures(owner: ClassFacts, property: string): boolean {
    return configures(this.build, owner, property)
  }

  #declared({ text }: Located): Definition | undefined {
    const bean = registryOf(this.build).named(text)
    return bean?.isAbstract ? undefined : bean
  }

  /** The singleton that this very `<bean>` element, or the class itself, declares. */
  #component(name: Located): Definition | undefined {
    const facts = this.build.classes.find(name)
    const beans = facts && !objectFactoryOf(this.build) ? beansOfClass(this.build, facts) : []
    return beans.find((bean) => bean.className === name || bean.class === facts)
  }

  #ofClass(name: Located): Definition {
    const facts = this.build.classes.find(name)
    return facts ? classDefinition(this.build, facts) : { names: [], position: name.position, className: name }
  }

  /** The application's own factory builds the classes that no bean describes. */
  #factoryFor({ names, class: facts }: Definition): Definition | undefined {
    return names.length === 0 && facts?.shape.origin === 'application' ? objectFactoryOf(this.build) : undefined
  }
}
