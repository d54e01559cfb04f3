import { buffer } from 'node:stream/consumers'
import type { Context } from '../core/context.js'
import { Parameters } from '../http/parameters.js'
import { isStream, Response } from '../http/response.js'
import { forward, runAction } from '../routing/nested.js'
import type { Entries } from './links.js'

/** Puts the params of an include or a forward ahead of the request's own. */
export function addParameters(context: Context, entries: Entries): void {
  const parameters = new Parameters()
  for (const [name, values] of [...entries, ...context.parameters])
    for (const value of values) parameters.append(name, value)
  context.parameters = parameters
}

export interface Embedding {
  /** It may be `name!method`. */
  readonly name: string
  readonly namespace?: string
  readonly parameters?: Entries
  readonly runsResult?: boolean
  /** It does not get the request's parameters. */
  readonly isIsolated?: boolean
  readonly rethrows?: boolean
}

export interface Embedded {
  readonly action: unknown
  readonly markup: string
}

/** Runs an action from a view. As in Struts, one that fails is logged and leaves the rest of the page alone. */
export async function embedAction(context: Context, embedding: Embedding): Promise<Embedded> {
  const [name = '', method] = embedding.name.split('!', 2)
  const parameters = new Parameters(embedding.isIsolated ? [] : context.parameters)
  for (const [parameter, values] of embedding.parameters ?? []) parameters.set(parameter, values)
  const response = new Response()
  try {
    const destination = { namespace: embedding.namespace ?? context.namespace, name, method }
    const { action } = await runAction(context, destination, {
      parameters,
      response,
      runsResult: embedding.runsResult ?? false,
    })
    return { action, markup: await bodyText(response) }
  } catch (error) {
    if (embedding.rethrows) throw error
    context.exchange.application.logFault(context.exchange, error)
    return { action: undefined, markup: '' }
  }
}

/** The body of what answers at a URL of this application. Its status and headers are dropped. */
export async function includeResponse(context: Context, url: string): Promise<string> {
  const { response, next } = context
  const included = new Response()
  context.response = included
  try {
    await forward(context, url)
  } finally {
    context.response = response
    context.next = next
  }
  return bodyText(included)
}

async function bodyText(response: Response): Promise<string> {
  const { body = '' } = response
  if (typeof body === 'string') return body
  const charset = /charset=([\w-]+)/i.exec(response.getHeader('content-type') ?? '')?.[1]
  return new TextDecoder(charset).decode(isStream(body) ? await buffer(body) : body)
}
