import type { ClassFacts } from './facts.js'

const done = new WeakSet<ClassFacts>()

/**
 * Works out the facts that every chain asks for. Asked one after the other, the type checker answers in half the time
 * that it takes with the rest of a chain compiled between the questions.
 */
export function readAhead(classes: readonly ClassFacts[]): void {
  const unread = classes.filter((facts) => !done.has(facts))
  for (const facts of unread) {
    void facts.type
    for (const property of facts.shape.properties.values()) {
      if (property.origin === 'application')
        void [property.type, property.paramDepth, property.marks, property.writable]
    }
  }
  for (const facts of unread) {
    void [facts.roles, facts.resourceNames, facts.constructorParameters, facts.statics.properties, facts.position]
    done.add(facts)
  }
}
