import type { Outcome, Result } from '../actions/result.js'
import type { Application } from '../core/application.js'
import type { Context } from '../core/context.js'
import type { Exchange } from '../core/exchange.js'
import { HttpError } from '../http/errors.js'
import { isResult, missingResult } from '../results/outcome.js'
import type {
  ActionEventListener,
  ActionMapper,
  ActionMapping,
  DispatcherListener,
  UnknownHandler,
} from './extensions.js'
import { findMapping, type ParsedPath } from './mapper.js'
import { type Destination, type Mapping, plainMapping } from './table.js'

function toMapping(exchange: Exchange, answer: ActionMapping | Result, extension: string): Mapping | undefined {
  if (isResult(answer)) {
    return plainMapping('page', exchange.path, async (context) => {
      await answer.execute(context, {})
      return 'none'
    })
  }
  const { namespace = '/', name, method, params } = answer
  const parameters = params && new Map(Object.entries(params))
  return findMapping(exchange.application.definition.table, { namespace, name, method }, extension, parameters)
}

export function askMapper(
  exchange: Exchange,
  mapper: Pick<ActionMapper, 'getMapping'>,
  standard: ParsedPath | undefined,
): Mapping | null | undefined {
  const answer = mapper.getMapping(exchange.request, standard)
  if (!answer) return undefined
  const mapping = toMapping(exchange, answer, standard?.extension ?? '')
  if (mapping || isResult(answer)) return mapping
  return (
    exchange.application.definition.unknownAction?.(exchange, { ...answer, namespace: answer.namespace ?? '/' }) ?? null
  )
}

export function handleUnknownAction(
  exchange: Exchange,
  handlers: readonly UnknownHandler[],
  { namespace, name }: Destination,
): Mapping | undefined {
  for (const handler of handlers) {
    const answer = handler.handleUnknownAction?.(namespace, name)
    if (answer) return toMapping(exchange, answer, '')
  }
  return undefined
}

export async function handleUnknownMethod(
  context: Context,
  handlers: readonly UnknownHandler[],
  action: object,
): Promise<Outcome> {
  const method = context.mapping.method ?? context.method
  for (const handler of handlers) {
    const outcome = await handler.handleUnknownMethod?.(action, method, context)
    if (outcome) return outcome
  }
  throw new HttpError(500, `The action "${context.actionName}" has no method "${method}", and no handler took it.`)
}

export async function handleUnknownResult(
  context: Context,
  handlers: readonly UnknownHandler[],
  action: object,
): Promise<void> {
  for (const handler of handlers) {
    const result = handler.handleUnknownResult?.(context.resultCode ?? 'none', context)
    if (result) return result.execute(context, action)
  }
  missingResult(context)
}

export function handleActionException(
  context: Context,
  listeners: readonly ActionEventListener[],
  exception: unknown,
): string {
  for (const listener of listeners) {
    const resultCode = listener.handleException?.(exception, context)
    if (resultCode !== undefined) return resultCode
  }
  throw exception
}

export function announceAction(context: Context, listeners: readonly ActionEventListener[], action: object): void {
  for (const listener of listeners) listener.prepare?.(action, context)
}

export async function startListener(application: Application, listener: DispatcherListener): Promise<void> {
  await listener.dispatcherInitialized?.(application.attributes)
  application.onStop(() => listener.dispatcherDestroyed?.(application.attributes))
}

export function askForUri(mapper: ActionMapper, destination: Destination): string | undefined {
  return mapper.getUri?.(destination)
}
