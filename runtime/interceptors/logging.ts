import type { Context } from '../core/context.js'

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

export function actionTiming(context: Context, started: number, category?: string): object {
  return { action: describeRun(context), milliseconds: millisecondsSince(started), category }
}
