import type { TypeFact } from '../classes/facts.js'
import { isNullable } from '../classes/types.js'
import type { JsonForm } from '../json/form.js'
import type { Build } from '../link/build.js'
import type { Route } from '../link/routes.js'
import { remoteForm } from '../typed/remote.js'
import { resultCodes } from '../typed/routes.js'
import { type Components, orNull, type Schema, scalarSchema } from './schema.js'

/** In the answer to a remote call, an array starts with a letter that says what it stands for. */
const tagged = (tag: string, items: Schema): Schema => ({ type: 'array', prefixItems: [{ const: tag }], items })

export function remoteResponses(build: Build, route: Route, components: Components): Record<string, object> {
  const { known, isOpen } = resultCodes(build, route)
  const messages = tagged('a', { type: 'string' })
  const schema = {
    type: 'object',
    properties: {
      code: isOpen ? { type: 'string' } : { enum: known },
      data: wireSchema(remoteForm(build, route), components),
      fieldErrors: { type: 'object', additionalProperties: messages },
      actionErrors: messages,
      actionMessages: messages,
    },
    required: ['code', 'fieldErrors', 'actionErrors', 'actionMessages'],
  }
  return {
    200: {
      description: 'How the action ended, with its data if its method ran',
      content: { 'application/json': { schema } },
    },
  }
}

function wireSchema(form: JsonForm, components: Components): Schema {
  const schema = presentSchema(form, components)
  return form.type.allowsNull ? orNull(schema) : schema
}

function presentSchema(form: JsonForm, components: Components): Schema {
  const inner = (below: JsonForm | undefined): Schema => (below ? wireSchema(below, components) : {})
  switch (form.kind) {
    case 'scalar':
      return wireScalar(form.type)
    case 'list':
      return tagged(form.type.kind === 'set' ? 's' : 'a', inner(form.element))
    case 'map':
      if (form.type.kind === 'record') return { type: 'object', additionalProperties: inner(form.value) }
      return tagged('m', { type: 'array', prefixItems: [{ const: 'a' }, wireScalar(form.key), inner(form.value)] })
    case 'custom':
      return inner(form.result)
    case 'object':
      return components.reference(form.object, 'Remote', () => ({
        type: 'object',
        properties: Object.fromEntries(form.object.members.map((member) => [member.name, inner(member.form)])),
        required: form.object.members.filter((member) => !isNullable(member.form.type)).map(({ name }) => name),
      }))
    default:
      return {}
  }
}

function wireScalar(type: TypeFact): Schema {
  if (type.kind === 'date' || type.kind === 'localDate') return tagged('d', { type: 'number' })
  if (type.kind === 'bigint' || type.kind === 'bytes')
    return tagged(type.kind === 'bigint' ? 'i' : 'b', { type: 'string' })
  if (type.kind === 'enum') return { enum: type.members.map(({ value }) => value) }
  return type.kind === 'decimal' ? { type: 'string' } : scalarSchema(type)
}
