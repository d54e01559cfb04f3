import type { Shape, TypeFact } from '../classes/facts.js'

export type Schema = { readonly [keyword: string]: unknown }

/** The `components.schemas` of one document: an object type is written once, and may refer to itself. */
export class Components {
  readonly schemas = new Map<string, Schema>()
  readonly #names = {
    '': new Map<object, string>(),
    Input: new Map<object, string>(),
    Remote: new Map<object, string>(),
  }

  /** One type looks different in a result, in a request and in a remote answer, and the suffix tells them apart. */
  reference(owner: { readonly shape: Shape }, suffix: '' | 'Input' | 'Remote', describe: () => Schema): Schema {
    let name = this.#names[suffix].get(owner)
    if (name === undefined) {
      const stem = (owner.shape.name.replace(/[^\w.-]+/g, '') || 'Object') + suffix
      name = stem
      for (let number = 2; this.schemas.has(name); number++) name = `${stem}${number}`
      this.#names[suffix].set(owner, name)
      this.schemas.set(name, {}).set(name, describe())
    }
    return { $ref: `#/components/schemas/${name}` }
  }
}

/** A scalar as a request gives it and as the `json` result writes it. */
export function scalarSchema(type: TypeFact): Schema {
  switch (type.kind) {
    case 'number':
      return type.width === 'double'
        ? { type: 'number' }
        : { type: 'integer', format: type.width === 'int' ? 'int32' : 'int64' }
    case 'bigint':
      return { type: 'integer' }
    case 'decimal':
      return { type: 'number', format: 'decimal' }
    case 'boolean':
      return { type: 'boolean' }
    case 'date':
      return { type: 'string', format: 'date-time-local' }
    case 'localDate':
      return { type: 'string', format: 'date' }
    case 'enum':
      return { enum: type.members.map(({ name, value }) => (name === String(value) ? value : name)) }
    case 'union':
      return { anyOf: type.options.map(scalarSchema) }
    default:
      return { type: 'string' }
  }
}

export function orNull(schema: Schema): Schema {
  if (typeof schema.type === 'string') return { ...schema, type: [schema.type, 'null'] }
  return Object.keys(schema).length === 0 ? schema : { anyOf: [schema, { type: 'null' }] }
}
