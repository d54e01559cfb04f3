import type { Context } from '../core/context.js'
import { Slot } from '../core/slot.js'

type Rejections = Map<string, readonly string[]>

const slot = /* @__PURE__ */ new Slot<Map<Context, Rejections>>()

export function rejectInput(context: Context, name: string, values: readonly string[]): void {
  const byRun = slot.get(context.exchange) ?? slot.set(context.exchange, new Map())
  byRun.set(context, (byRun.get(context) ?? new Map()).set(name, values))
}

/** The parameters that did not convert for this action. */
export function rejectionsOf(context: Context): Rejections | undefined {
  return slot.get(context.exchange)?.get(context)
}

export function hasConversionError(context: Context, name: string): boolean {
  return rejectionsOf(context)?.has(name) ?? false
}

/** What was typed, if it did not convert for this action or for one that led to it. */
export function rejectedInput(context: Context, name: string): string | undefined {
  const typed = rejectionsOf(context)?.get(name)?.join(', ')
  return typed ?? (context.previous && rejectedInput(context.previous, name))
}
