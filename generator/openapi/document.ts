import { basename } from 'node:path'
import { toIdentifier } from '../../templates/code.js'
import { isBuiltIn } from '../config/built-in-id.js'
import { urlOf } from '../explain/urls.js'
import { allowedHttpMethods } from '../interceptors/security/http-method.js'
import type { Build } from '../link/build.js'
import { isRemote } from '../link/is-remote.js'
import { mapperSettings } from '../link/mapper-settings.js'
import type { Route } from '../link/routes.js'
import { pathVariables } from '../typed/param-types.js'
import { namedRoutes } from '../typed/routes.js'
import { remoteResponses } from './remote.js'
import { type Field, fieldsOf, jsonBodySchema } from './requests.js'
import { jsonResponses, possibleResults } from './responses.js'
import { Components } from './schema.js'

/** An OpenAPI 3.1 document of the routes that answer with JSON, and of those that `gusset/client` may call. */
export function openApiDocument(build: Build): object {
  const { contextPath } = mapperSettings(build)
  const components = new Components()
  const operationIds = new Set<string>()
  const paths = new Map<string, object>()

  function operation(route: Route, verb: string, responses: object, isCall = false): object {
    const variables = pathVariables(route)
    const all = fieldsOf(build, route, components)
    const fields = all.filter(({ name }) => !variables.includes(name))
    const inPath = variables.map((name) => {
      const schema = all.find((field) => field.name === name)?.schema ?? { type: 'string' }
      return { name, in: 'path', required: true, schema }
    })
    const hasBody = ['post', 'put', 'patch'].includes(verb)
    const inQuery = (hasBody ? [] : fields.filter(({ isFile }) => !isFile)).map((field) => ({
      name: field.name,
      in: 'query',
      required: field.isRequired,
      schema: field.schema,
      description: indexedNote(field),
    }))
    const callHeader = { name: 'x-gusset-call', in: 'header', required: true, schema: { const: '1' } }

    let operationId = toIdentifier(`${isCall ? 'call' : verb} ${route.path}`)
    while (operationIds.has(operationId)) operationId += '_'
    operationIds.add(operationId)
    return {
      operationId,
      summary: `${route.class.name}.${route.method.name}`,
      tags: [route.config.package],
      parameters: [...inPath, ...inQuery, ...(isCall ? [callHeader] : [])],
      requestBody: hasBody && fields.length > 0 ? { content: bodies(build, route, fields, components) } : undefined,
      responses,
    }
  }

  for (const route of namedRoutes(build)) {
    if (isRemote(route)) {
      paths.set(`${route.path}.call`, {
        post: operation(route, 'post', remoteResponses(build, route, components), true),
      })
    }
    if (route.isImplied || !possibleResults(build, route).some(isBuiltIn('json'))) continue
    const limited = allowedHttpMethods(route).filter((method) => method !== 'HEAD')
    const verbs = (limited.length > 0 ? limited : ['GET', 'POST']).map((method) => method.toLowerCase())
    const responses = jsonResponses(build, route, components)
    const url = urlOf(build, route).slice(contextPath.length)
    paths.set(url, Object.fromEntries(verbs.map((verb) => [verb, operation(route, verb, responses)])))
  }

  return {
    openapi: '3.1.0',
    info: infoOf(build),
    servers: [{ url: contextPath || '/' }],
    paths: Object.fromEntries(paths),
    components: { schemas: Object.fromEntries(components.schemas) },
  }
}

const indexedNote = ({ name, isIndexed }: Field): string | undefined =>
  isIndexed ? `Sent as one field for each value, named like ${name}[0].field or ${name}['key'].` : undefined

function bodies(build: Build, route: Route, fields: readonly Field[], components: Components): object {
  const schema = {
    type: 'object',
    properties: Object.fromEntries(
      fields.map((field) => [field.name, { ...field.schema, description: indexedNote(field) }]),
    ),
    required: fields.filter(({ isRequired }) => isRequired).map(({ name }) => name),
  }
  const formType = fields.some(({ isFile }) => isFile) ? 'multipart/form-data' : 'application/x-www-form-urlencoded'
  const readsJson = route.config.interceptors.some(isBuiltIn('json'))
  const json = readsJson ? { schema: jsonBodySchema(build, route, fields, components) } : undefined
  return { [formType]: { schema }, 'application/json': json }
}

function infoOf({ files }: Build): { title: string; version: string } {
  const manifest = files.read('package.json')
  const { name, version } = manifest
    ? JSON.parse(new TextDecoder().decode(manifest))
    : { name: undefined, version: undefined }
  return { title: String(name ?? basename(files.layout.root)), version: String(version ?? '0.0.0') }
}
