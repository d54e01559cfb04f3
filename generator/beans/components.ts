import type { ClassFacts, MarkValue } from '../classes/facts.js'
import type { StrutsBean } from '../config/model.js'
import { type Definition, defaultId } from './definition.js'

/** A class that no bean file describes is started and stopped through these methods, if it has them. */
export function usualCallbacks({ position }: Pick<Definition, 'position'>): Pick<Definition, 'init' | 'destroy'> {
  return {
    init: { text: 'init', position, isOptional: true },
    destroy: { text: 'destroy', position, isOptional: true },
  }
}

export function componentDefinition(facts: ClassFacts): Definition {
  const mark = facts.marks.find(({ name }) => name === 'Component')
  const [given] = mark?.arguments ?? []
  const options = (typeof given === 'object' ? { ...given } : { name: given }) as Record<string, MarkValue | undefined>
  const position = mark?.position ?? facts.position
  return {
    names: [typeof options.name === 'string' && options.name ? options.name : defaultId(facts)],
    position,
    class: facts,
    scope: typeof options.scope === 'string' ? { text: options.scope, position } : undefined,
    isLazy: options.lazy === true,
    isPrimary: options.primary === true,
    ...usualCallbacks(facts),
  }
}

const strutsScopes: ReadonlyMap<string, string> = new Map([
  ['default', 'prototype'],
  ['thread', 'request'],
  ['wizard', 'session'],
])

export function strutsDefinition({ name, className, scope }: StrutsBean): Definition {
  const { position } = className
  return {
    names: name ? [name] : [],
    position,
    className,
    scope: scope ? { text: strutsScopes.get(scope) ?? scope, position } : undefined,
    ...usualCallbacks(className),
  }
}
