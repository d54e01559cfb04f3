import { Readable } from 'node:stream'
import type { ActionContext } from '../core/action-context.js'
import type { Application } from '../core/application.js'
import { Context } from '../core/context.js'
import { Exchange } from '../core/exchange.js'
import { HttpError } from '../http/errors.js'
import { Parameters } from '../http/parameters.js'
import { type Body, Response } from '../http/response.js'
import { findMapping, parseStem } from '../routing/mapper.js'
import { contextBelow } from '../routing/nested.js'
import type { Mapping } from '../routing/table.js'
import { encodeCall } from '../typed/encode.js'

export interface CallOptions {
  /** Whether a result other than `chain` is carried out. Default: false. */
  readonly runResult?: boolean
  /** The calling action's, whose session, locale and request the called one then shares. */
  readonly context?: ActionContext
  /** The HTTP method that interceptors see when there is no `context`. Default: `POST`. */
  readonly method?: string
  /** Such as `de-CH`. */
  readonly locale?: string
}

export interface CallOutcome<Code extends string = string, Action = object> {
  /** How the called action ended. None if it threw and no mapping caught that. */
  readonly code: Code | undefined
  /** None if it could not be made. */
  readonly action: Action | undefined
  /** It, and then each action that it chained or forwarded to. */
  readonly invoked: readonly { readonly route: string; readonly action: object; readonly code: string | undefined }[]
  /** What was thrown, whether or not a mapping caught it. */
  readonly exception: unknown
  readonly response: {
    readonly status: number
    readonly body: Body | undefined
    header(name: string): string | undefined
  }
}

/** The generic dispatcher: runs an action with no HTTP. It rejects only if there is no such route. */
export async function callAction(
  application: Application,
  route: string,
  params: object,
  options: CallOptions,
): Promise<CallOutcome> {
  const { path, entries } = encodeCall(route, params)
  const { table } = application.definition
  const mapping = findMapping(table, parseStem(table, decodeURIComponent(path)))
  if (!mapping) throw new HttpError(404, `There is no route ${route}.`)

  const outer = options.context as Context | undefined
  const context = outer ? contextBelow(outer, mapping) : standalone(application, mapping, path, options)
  const { exchange } = context
  context.parameters = new Parameters()
  for (const [name, value] of entries) {
    if (typeof value !== 'string') throw new TypeError(`"${name}" is a file, which only a request can carry.`)
    context.parameters.append(name, value)
  }
  context.isForward = true
  context.runsResult = options.runResult ?? false
  context.followsChains = true
  const { refusal, isFromProgram } = exchange
  if (outer) context.response = new Response()
  exchange.isFromProgram = true

  let failure: { exception: unknown } | undefined
  try {
    await application.enter(context, mapping.run)
  } catch (exception) {
    failure = { exception }
  }
  const status = exchange.refusal === refusal ? undefined : exchange.refusal?.status
  if (outer) Object.assign(exchange, { refusal, isFromProgram })
  else await exchange.close()
  return outcomeOf(context, status, failure)
}

function standalone(
  application: Application,
  mapping: Mapping,
  path: string,
  { method = 'POST', locale }: CallOptions,
): Context {
  const incoming = Object.assign(Readable.from([]), { method, headers: locale ? { 'accept-language': locale } : {} })
  return new Context(new Exchange(application, incoming, application.definition.contextPath ?? '', path, ''), mapping)
}

export function runsFrom(first: Context | undefined): Context[] {
  return first ? [first, ...runsFrom(first.next)] : []
}

function outcomeOf(
  first: Context,
  status: number | undefined,
  failure: { exception: unknown } | undefined,
): CallOutcome {
  const runs = runsFrom(first)
  const { response } = first
  return {
    code: failure ? undefined : (first.resultCode ?? 'none'),
    action: first.action,
    invoked: runs.flatMap(({ namespace, actionName, action, resultCode }) =>
      action ? [{ route: `${namespace.replace(/\/$/, '')}/${actionName}`, action, code: resultCode }] : [],
    ),
    exception: failure ? failure.exception : runs.findLast(({ exception }) => exception !== undefined)?.exception,
    response: {
      status: status ?? response.statusCode,
      body: response.body,
      header: (name) => response.getHeader(name),
    },
  }
}
