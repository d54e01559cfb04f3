import type { ClassFacts, Shape } from '../classes/facts.js'

/** The generated file that holds the code for one class: its binder, its serializer, its rules. */
export const classFile = ({ qualifiedName }: ClassFacts): string => `classes/${qualifiedName}.ts`

/** The same for a shape, which has one only if it is a class of the application. */
export const fileFor = ({ class: facts }: Shape, fallback: string): string =>
  facts?.shape.origin === 'application' ? classFile(facts) : fallback
