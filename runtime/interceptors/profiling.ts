import type { Context } from '../core/context.js'
import { Slot } from '../core/slot.js'
import { describeRun, millisecondsSince } from './logging.js'

/** A step's time includes that of the steps inside it. */
interface Timing {
  readonly step: string
  milliseconds: number
  readonly inner: Timing[]
}

/** A step that is running. */
interface Span {
  readonly timing: Timing
  readonly started: number
  readonly outer: Span | undefined
}

const innermost = /* @__PURE__ */ new Slot<Span | undefined>()

/** Starts a profile if the request asks for one. A chained action joins the profile that is running. */
export function startProfile(context: Context, parameter: string): Span | undefined {
  const wanted = context.parameters.get(parameter)?.toLowerCase()
  context.parameters.delete(parameter)
  const isOn = wanted === 'true' || wanted === 'yes' || innermost.get(context.exchange) !== undefined
  return isOn ? open(context, describeRun(context)) : undefined
}

export function startSpan(context: Context, step: string): Span | undefined {
  return innermost.get(context.exchange) && open(context, step)
}

export function endSpan({ exchange }: Context, span: Span | undefined): void {
  if (!span) return
  span.timing.milliseconds = millisecondsSince(span.started)
  innermost.set(exchange, span.outer)
  if (span.outer) return
  exchange.response.appendHeader('server-timing', flatten(span.timing).map(toMetric).join(', '))
  exchange.log.info({ profile: span.timing }, 'Action profiled')
}

function open({ exchange }: Context, step: string): Span | undefined {
  const outer = innermost.get(exchange)
  const timing: Timing = { step, milliseconds: 0, inner: [] }
  outer?.timing.inner.push(timing)
  return innermost.set(exchange, { timing, started: performance.now(), outer })
}

function flatten(timing: Timing): Timing[] {
  return [timing, ...timing.inner.flatMap(flatten)]
}

function toMetric({ step, milliseconds }: Timing, index: number): string {
  return `${index === 0 ? 'total' : step.replace(/[^\w.!-]/g, '_')};dur=${milliseconds}`
}
