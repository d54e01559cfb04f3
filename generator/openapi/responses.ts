import { nothing } from '../../templates/code.js'
import { isNullable } from '../classes/types.js'
import { builtInId, isBuiltIn } from '../config/built-in-id.js'
import type { ResultConfig } from '../config/model.js'
import { compiledChain } from '../emit/chain.js'
import type { JsonForm } from '../json/form.js'
import type { Build } from '../link/build.js'
import { createChain } from '../link/create-chain.js'
import type { Route } from '../link/routes.js'
import { jsonResultPlan } from '../results/data/json.js'
import { resultCodes } from '../typed/routes.js'
import { type Components, orNull, type Schema, scalarSchema } from './schema.js'

/** The results that the route can end in. */
export function possibleResults(build: Build, route: Route): ResultConfig[] {
  const { known } = resultCodes(build, route)
  return route.config.results.filter(({ name }) => name === '*' || known.includes(name))
}

function statusOf(result: ResultConfig): string {
  const { params, body } = result
  const named =
    builtInId(result) === 'httpheader'
      ? [params.get('status') ?? body, params.get('error')]
      : [params.get('statusCode'), params.get('errorCode')]
  const status = named.find((param) => param?.text)?.text ?? (/redirect/i.test(builtInId(result) ?? '') ? '302' : '200')
  return /^[1-5]\d\d$/.test(status) ? status : 'default'
}

export function jsonResponses(build: Build, route: Route, components: Components): Record<string, object> {
  const steps = compiledChain(build, route)?.interceptors.map(({ step }) => step) ?? []
  const model = steps.flatMap((step) => ('model' in step && step.model) || []).at(-1)
  const chain = createChain(build, route, { model, result: () => nothing })
  const results = possibleResults(build, route)

  const responses = [...new Set(results.map(statusOf))].map((status) => {
    const group = results.filter((result) => statusOf(result) === status)
    const schemas = group
      .filter(isBuiltIn('json'))
      .map((result) => outputSchema(jsonResultPlan(result, chain).form, components))
    const distinct = [...new Map(schemas.map((schema) => [JSON.stringify(schema), schema])).values()]
    const schema = distinct.length > 1 ? { anyOf: distinct } : distinct[0]
    const description = `The result ${group.map(({ name }) => `"${name}"`).join(' or ')}`
    return [status, { description, content: schema && { 'application/json': { schema } } }]
  })
  return Object.fromEntries(responses)
}

function outputSchema(form: JsonForm, components: Components): Schema {
  const schema = presentSchema(form, components)
  return isNullable(form.type) ? orNull(schema) : schema
}

function presentSchema(form: JsonForm, components: Components): Schema {
  switch (form.kind) {
    case 'scalar':
      if (form.type.kind === 'bytes') return {}
      return form.format ? { type: 'string' } : scalarSchema(form.type)
    case 'list':
      return form.element
        ? { type: 'array', items: outputSchema(form.element, components) }
        : { type: 'array', maxItems: 0 }
    case 'map':
      return { type: 'object', additionalProperties: outputSchema(form.value, components) }
    case 'custom':
      return outputSchema(form.result, components)
    case 'object':
      return components.reference(form.object, '', () => ({
        type: 'object',
        properties: Object.fromEntries(
          form.object.members.map((member) => [member.name, outputSchema(member.form, components)]),
        ),
        required: form.object.members.filter((member) => !isNullable(member.form.type)).map(({ name }) => name),
      }))
    default:
      return {}
  }
}
