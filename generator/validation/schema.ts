import { awaited, type Code, code, object, runtime } from '../../templates/code.js'
import type { PropertyFact, Shape, TypeFact } from '../classes/facts.js'
import { readProperty } from '../classes/types.js'
import { type Build, perBuild } from '../link/build.js'
import type { Chain } from '../link/chain.js'
import type { Route } from '../link/routes.js'
import { readField } from './fields.js'

export interface Schema {
  readonly property: PropertyFact
  readonly isStatic: boolean
}

const fieldOf = (type: TypeFact | undefined, name: string): TypeFact | undefined =>
  type?.kind === 'object' ? type.shape.properties.get(name)?.type : undefined

/** `schema`, and `saveSchema` for the method `save`, where they hold a Standard Schema. */
export function schemasOf({ class: facts, methodName }: Route): Schema[] {
  return ['schema', `${methodName}Schema`].flatMap((name) =>
    [facts.statics, facts.shape].flatMap((shape) => {
      const property = shape.properties.get(name)
      return property && fieldOf(property.type, '~standard') ? { property, isStatic: shape === facts.statics } : []
    }),
  )
}

export function compileSchema({ property, isStatic }: Schema, chain: Chain): Code {
  const schema = readProperty(isStatic ? chain.route.class.reference : code`action`, property)
  const values = code`action, ${schema}, ${inputFor(property, chain)}`
  return isSynchronous(chain.build, property.type)
    ? code`${runtime('checkSchemaNow')}(${values})`
    : awaited(code`${runtime('checkSchema')}(${values})`)
}

/** Just the fields that the schema declares, so that a strict one sees no others and `getX()` counts as a field. */
function inputFor({ type, position }: PropertyFact, { scope, model, action }: Chain): Code {
  const input = fieldOf(fieldOf(fieldOf(type, '~standard'), 'types'), 'input')
  const options = input?.kind === 'union' ? input.options : [input]
  const shapes = options.map((option) => (option?.kind === 'object' ? option.shape : undefined))
  if (!shapes.every((shape): shape is Shape => shape !== undefined)) return (model ?? action).code
  const names = new Set(shapes.flatMap(({ properties }) => [...properties.keys()]))
  const own = { ...scope, earlierActions: [] }
  return object(Object.fromEntries([...names].map((text) => [text, readField({ text, position }, own).code])))
}

/**
 * No library says in its types that it is synchronous. But zod and valibot are, unless the application calls one of
 * the functions that take an asynchronous check.
 */
function isSynchronous(build: Build, type: TypeFact): boolean {
  if (type.kind !== 'object' || build.config.constants.flag('gusset.validation.awaitSchemas', false)) return false
  const { properties } = type.shape
  if (properties.has('_zod') || properties.has('_def')) return !zodMayAwait(build)
  return properties.has('expects') && properties.has('async') && !valibotMayAwait(build)
}

const zodMayAwait = perBuild(({ classes }) =>
  classes.mentions(/\b(refine|superRefine|refinement|check|transform|preprocess|custom|codec|promise)\b/),
)
const valibotMayAwait = perBuild(({ classes }) => classes.mentions(/[a-z]Async\b/))
