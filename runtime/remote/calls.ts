import type { ValidationAware } from '../actions/action-support.js'
import type { Context } from '../core/context.js'
import type { Exchange } from '../core/exchange.js'
import { Slot } from '../core/slot.js'
import { findMapping, parseStem } from '../routing/mapper.js'
import type { ChainFunction, Mapping } from '../routing/table.js'
import { callExtension, callHeader } from '../typed/wire.js'
import { toWire } from './wire.js'

const remoteCall = /* @__PURE__ */ new Slot<{ readonly run: ChainFunction; hasReturned: boolean }>()

/** Maps a call from `gusset/client`, if it is to one of these chains. */
export function remoteCalls(
  chains: readonly ChainFunction[],
): (exchange: Exchange, path: string) => Mapping | null | undefined {
  const callable = new Set(chains)
  return (exchange, path) => {
    const { method, headers } = exchange.incoming
    if (!path.endsWith(callExtension) || method !== 'POST' || headers[callHeader] === undefined) return undefined
    const { table } = exchange.application.definition
    const mapping = findMapping(table, parseStem(table, path.slice(0, -callExtension.length)))
    if (!mapping || !callable.has(mapping.run)) return null
    remoteCall.set(exchange, { run: mapping.run, hasReturned: false })
    exchange.isFromProgram = true
    return mapping
  }
}

export function isRemoteCall({ exchange, mapping, previous, runsResult }: Context): boolean {
  return runsResult && !previous && remoteCall.get(exchange)?.run === mapping.run
}

/** Data is sent only after the method has returned, so an interceptor that turns a caller away gives nothing away. */
export function noteReturn<T>(context: Context, outcome: T): T {
  const call = remoteCall.get(context.exchange)
  if (call?.run === context.mapping.run && !context.previous) call.hasReturned = true
  return outcome
}

/** Takes the result's place. */
export function answerRemoteCall(context: Context, expose: () => unknown, errors?: ValidationAware): string {
  const showsData = remoteCall.get(context.exchange)?.hasReturned && context.exception === undefined
  const answer = {
    code: context.resultCode ?? 'none',
    data: showsData ? expose() : undefined,
    fieldErrors: Object.fromEntries(errors?.fieldErrors ?? []),
    actionErrors: errors?.actionErrors ?? [],
    actionMessages: errors?.actionMessages ?? [],
  }
  context.response.render(JSON.stringify(toWire(answer, 0)), 'application/json;charset=UTF-8')
  context.response.presetHeaders([callHeader, '1', 'cache-control', 'no-store'])
  return context.endResult()
}
