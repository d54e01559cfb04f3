import type { Context } from '../core/context.js'
import type { Logger } from '../core/logger.js'

/** `/shop/order!save` */
export function describeRun({ namespace, actionName, method }: Context): string {
  return `${namespace === '/' ? '' : namespace}/${actionName}!${method}`
}

export function millisecondsSince(started: number): number {
  return Math.round((performance.now() - started) * 1000) / 1000
}

export function logActionStart(context: Context): void {
  context.log.info({ action: describeRun(context) }, 'Action started')
}

export function logActionEnd(context: Context, resultCode: string): string {
  context.log.info({ action: describeRun(context), resultCode }, 'Action finished')
  return resultCode
}

export function logActionTime(context: Context, started: number, level: keyof Logger, category?: string): void {
  const fields = { action: describeRun(context), milliseconds: millisecondsSince(started), category }
  context.log[level](fields, 'Action timed')
}
