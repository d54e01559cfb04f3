import type { Bindable, BindableObject } from '../binding/index.js'
import type { Build } from '../link/build.js'
import type { Route } from '../link/routes.js'
import { boundObjects } from '../typed/param-types.js'
import { validatorsOf } from '../validation/index.js'
import { constraintOf, isRequirement } from './constraints.js'
import { type Components, type Schema, scalarSchema } from './schema.js'

/** One name that a form or a query string can set. */
export interface Field {
  readonly name: string
  readonly schema: Schema
  readonly isRequired: boolean
  readonly isFile: boolean
  /** A list of objects or a map, whose names have indexes in them. */
  readonly isIndexed: boolean
}

/** Objects are spelt out as `a.b`, as a request has to spell them. */
export function fieldsOf(build: Build, route: Route, components: Components): Field[] {
  const validators = validatorsOf(build, route)
  const fields = new Map<string, Field>()
  const add = (object: BindableObject, prefix: string, outer: readonly BindableObject[]): void => {
    for (const { property, value } of object.fields) {
      const name = prefix + property.name
      if (value.kind === 'object') {
        if (!outer.includes(value.members) && outer.length < 4)
          add(value.members, `${name}.`, [...outer, value.members])
      } else if (!fields.has(name)) {
        const own = validators.filter(({ field }) => field === name)
        const limits = own
          .flatMap((validator) => Object.entries(constraintOf(validator)))
          .filter(([, limit]) => limit !== undefined)
        fields.set(name, {
          name,
          schema: { ...inputSchema(value, components), ...Object.fromEntries(limits) },
          isRequired: own.some(isRequirement),
          isFile: value.kind === 'file' || value.kind === 'files',
          isIndexed:
            value.kind === 'map' || (value.kind === 'list' && !['scalar', 'converted'].includes(value.element.kind)),
        })
      }
    }
  }
  for (const object of boundObjects(build, route)) add(object, '', [object])
  return [...fields.values()]
}

/** The same fields as one JSON document, for the `json` interceptor. */
export function jsonBodySchema(build: Build, route: Route, fields: readonly Field[], components: Components): Schema {
  const roots = boundObjects(build, route).flatMap((object) => object.fields)
  const topLevel = new Map(fields.map((field) => [field.name, field]))
  const properties = roots
    .filter(({ property }) => !topLevel.get(property.name)?.isFile)
    .map(({ property, value }) => [
      property.name,
      topLevel.get(property.name)?.schema ?? inputSchema(value, components),
    ])
  const required = fields.filter(({ name, isRequired }) => isRequired && !name.includes('.')).map(({ name }) => name)
  return { type: 'object', properties: Object.fromEntries(properties), required }
}

const file: Schema = { type: 'string', contentMediaType: 'application/octet-stream' }

function inputSchema(node: Bindable, components: Components): Schema {
  switch (node.kind) {
    case 'scalar':
      return scalarSchema(node.type)
    case 'converted':
      return { type: 'string' }
    case 'file':
      return file
    case 'files':
      return { type: 'array', items: file }
    case 'list':
      return { type: 'array', items: inputSchema(node.element, components) }
    case 'map':
      return { type: 'object', additionalProperties: inputSchema(node.value, components) }
    case 'object':
      return components.reference(node.members, 'Input', () => ({
        type: 'object',
        properties: Object.fromEntries(
          node.members.fields.map(({ property, value }) => [property.name, inputSchema(value, components)]),
        ),
      }))
  }
}
